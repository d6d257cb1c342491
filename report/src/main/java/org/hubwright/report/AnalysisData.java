package org.hubwright.report;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.matrix.Attribution;
import org.hubwright.matrix.Delivery;
import org.hubwright.matrix.Freedom;
import org.hubwright.matrix.HubMatrices;
import org.hubwright.matrix.Matrix;

/** What the matrix analysis says about a hub. */
final class AnalysisData {
    /** More columns of the coupling matrix are of no use to a reader. */
    private static final int MOST_COLUMNS = 40;

    private static final int FEW_COLUMNS = 14;

    private AnalysisData() {}

    static Fields of(PageSource source, String hub, int branches) {
        Fields data = new Fields().put("branches", branches);
        try {
            HubMatrices matrices = HubMatrices.of(source.input(), hub);
            Freedom freedom = matrices.freedom();
            data.put("freedom", freedom.total())
                    .put(
                            "causes",
                            List.of(freedom.dispatch(), freedom.conversion(), freedom.storage(), freedom.dependent()))
                    .put("notes", matrices.notes());
            addCoupling(data, matrices.coupling().matrix());
            if (source.solved()) {
                List<Delivery> deliveries =
                        Attribution.of(source.input(), hub, source.schedule()).deliveries();
                data.put(
                        "deliveries",
                        deliveries.stream().map(AnalysisData::delivery).toList());
            }
        } catch (InvalidInputException notAnalysable) {
            data.put("notes", List.of(String.valueOf(notAnalysable.getMessage())));
        }
        return data;
    }

    /** A wide matrix loses the columns that are all zero: states that change no output. */
    private static void addCoupling(Fields data, Matrix matrix) {
        List<Fields> columns = new ArrayList<>();
        for (int column = 0; column < matrix.columns().size(); column++) {
            List<Double> entries = new ArrayList<>();
            for (int row = 0; row < matrix.rows().size(); row++) {
                entries.add(matrix.get(row, column));
            }
            if (matrix.columns().size() <= FEW_COLUMNS || entries.stream().anyMatch(entry -> entry != 0)) {
                columns.add(
                        new Fields().put("name", matrix.columns().get(column)).put("entries", entries));
            }
        }
        data.put("outputs", matrix.rows())
                .put("columnCount", columns.size())
                .put("columns", columns.subList(0, Math.min(MOST_COLUMNS, columns.size())));
    }

    private static List<Object> delivery(Delivery delivery) {
        Terminal from = delivery.source();
        Terminal to = delivery.sink();
        return List.of(from.component(), from.carrier(), to.component(), to.carrier(), delivery.delivered());
    }
}
