package org.hubwright.matrix;

/**
 * How many flows of a hub can be chosen once its inputs are given, and why. Limits and exclusions are not counted.
 * The total is {@code conversion + dispatch + storage + dependent}, equation (39) of Wang et al. (2019), and also
 * {@code responseBranches + withoutResponse + responseConversion}, their equation (73).
 *
 * @param total the number of branches less the rank of X and Z together
 * @param conversion λ - θ: the converters' connected outputs less their equations
 * @param dispatch τ: the branches beyond the first at each source
 * @param storage one for each store that can discharge
 * @param dependent the equations that fix no branch, because they repeat others or only tie the inputs together
 * @param responseBranches a: the branches that lead to demand-response converters
 * @param withoutResponse b: the total for the hub without those converters
 * @param responseConversion c: what those converters add, which may be negative
 */
public record Freedom(
        int total,
        int conversion,
        int dispatch,
        int storage,
        int dependent,
        int responseBranches,
        int withoutResponse,
        int responseConversion) {}
