// The page of a result.
import { el } from "./dom.js";
import { toolbar } from "./toolbar.js";
import { planSection, resultHeading, runFooter, summary } from "./summary.js";
import { findings } from "./findings.js";
import { networksSection } from "./networks.js";
import { showSite, sitesSection } from "./sites.js";

const sections = [planSection(), networksSection(showSite), sitesSection()].filter(Boolean);

document.body.append(toolbar(sections), el("main", resultHeading(), findings(), summary(), sections, runFooter()));
