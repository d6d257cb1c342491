/** A formulation, a solver and a constraint, written against the public API alone. */
@NullMarked
package org.example.plugin;

import org.jspecify.annotations.NullMarked;
