/** What the bundled adapters share. Not part of the public interface. */
@NullMarked
package org.hubwright.solver.internal;

import org.jspecify.annotations.NullMarked;
