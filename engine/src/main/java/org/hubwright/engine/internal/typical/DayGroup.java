package org.hubwright.engine.internal.typical;

import java.util.List;

/**
 * Days for which one typical day stands, counted from 0.
 *
 * @param central the member that is nearest to their mean
 */
record DayGroup(List<Integer> members, int central) {}
