/** The command {@code benchmarks/peers/run}: whole processes of Hubwright and its peers, side by side. */
@NullMarked
package org.hubwright.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
