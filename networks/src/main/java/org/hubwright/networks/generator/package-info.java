/** Seeded random networks of hubs. */
@NullMarked
package org.hubwright.networks.generator;

import org.jspecify.annotations.NullMarked;
