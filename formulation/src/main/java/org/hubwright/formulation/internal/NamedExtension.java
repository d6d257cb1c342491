package org.hubwright.formulation.internal;

import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.Model;

/** A user's extension, with the name under which messages and results speak of it. */
public record NamedExtension(String name, Extension extension) implements Extension {
    @Override
    public void addTo(Model model) {
        try {
            extension.addTo(model);
        } catch (IllegalArgumentException mismatch) {
            InvalidInputException explained = new InvalidInputException(
                    "the extension '" + name + "' does not fit this case: " + mismatch.getMessage());
            explained.initCause(mismatch);
            throw explained;
        }
    }
}
