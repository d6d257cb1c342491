package org.hubwright.core.validation;

import java.util.List;
import org.hubwright.core.model.Case;

/** Checks a case before anything is built from it. */
public final class Validator {
    private Validator() {}

    /** Returns every mistake in a case, each with the keys that lead to it in a case file; empty if there is none. */
    public static List<Problem> problems(Case input) {
        Checks checks = new Checks(input);
        CaseRules rules = new CaseRules(input, checks);
        if (rules.checkSize()) {
            rules.checkRest();
            new SiteRules(input, checks).check();
            ColumnRules.check(input, checks);
        }
        return checks.problems();
    }

    /** Returns what is allowed but probably not meant. The case must have no {@link #problems}. */
    public static List<String> warnings(Case input) {
        return new Warnings(input).all();
    }
}
