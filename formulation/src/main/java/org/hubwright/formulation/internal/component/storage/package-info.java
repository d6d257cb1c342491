/** What carries a state from step to step: storages, buildings and pipes. Not public API. */
@NullMarked
package org.hubwright.formulation.internal.component.storage;

import org.jspecify.annotations.NullMarked;
