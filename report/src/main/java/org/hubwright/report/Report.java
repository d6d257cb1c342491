package org.hubwright.report;

import org.hubwright.core.internal.Numbers;
import org.hubwright.core.result.Result;
import org.hubwright.core.study.StudyResult;

/** Makes a page that holds its own data, charts and styles, and may not use the network. Save it as UTF-8. */
public final class Report {
    /** The name of the report in a folder of results. */
    public static final String FILE_NAME = "report.html";

    private Report() {}

    /** Returns the report on a result of any status. The same result always gives the same text. */
    public static String html(Result result) {
        String outcome = "The status is " + result.status().key();
        if (result.checked() != null) {
            outcome += ", and the objective (" + result.input().objective().key() + ") is "
                    + Numbers.brief(result.objective());
        }
        return ReportPage.RESULT.html(result.input().name(), outcome + ".", ResultData.of(result));
    }

    /** Returns the report on a study, finished or not. */
    public static String html(StudyResult study) {
        String outcome = "The study has " + study.rows().size() + " of its " + study.planned() + " runs.";
        return ReportPage.STUDY.html(study.study().name(), outcome, StudyData.of(study));
    }
}
