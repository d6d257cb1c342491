/** Cuts a program along its stages into smaller ones. Not public API. */
@NullMarked
package org.hubwright.engine.internal.pieces;

import org.jspecify.annotations.NullMarked;
