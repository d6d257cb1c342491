package org.hubwright.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBQuadExpr;
import com.gurobi.gurobi.GRBVar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hubwright.solver.Program;
import org.hubwright.solver.internal.Programs;

/** A program in a Gurobi model. A row with two different bounds becomes two constraints. */
final class GurobiModel {
    private record Side(int row, char sense, double bound) {}

    private final Program program;
    private final GRBModel model;
    private final GRBVar[] variables;
    private final List<Side> linearSides = new ArrayList<>();
    private final List<GRBConstr> linearConstraints = new ArrayList<>();

    GurobiModel(Program program, GRBModel model) throws GRBException {
        this.program = program;
        this.model = model;
        int columns = program.columns();
        double[] lower = new double[columns];
        double[] upper = new double[columns];
        char[] types = new char[columns];
        for (int column = 0; column < columns; column++) {
            lower[column] = Math.max(program.lower(column), -GRB.INFINITY);
            upper[column] = Math.min(program.upper(column), GRB.INFINITY);
            types[column] = program.isInteger(column) ? GRB.INTEGER : GRB.CONTINUOUS;
        }
        variables = columns == 0 ? new GRBVar[0] : model.addVars(lower, upper, null, types, null);
        setObjective();
        addRows();
        model.update();
    }

    private void setObjective() throws GRBException {
        GRBQuadExpr objective = new GRBQuadExpr();
        objective.addConstant(program.offset());
        for (int column = 0; column < variables.length; column++) {
            objective.addTerm(program.cost(column), variables[column]);
            if (program.quadraticCost(column) != 0) {
                objective.addTerm(program.quadraticCost(column), variables[column], variables[column]);
            }
        }
        model.setObjective(objective, GRB.MINIMIZE);
    }

    private void addRows() throws GRBException {
        IntFunction<List<Program.Product>> products = Programs.productsByRow(program);
        for (int row = 0; row < program.rows(); row++) {
            GRBLinExpr linear = new GRBLinExpr();
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                linear.addTerm(program.termCoefficient(term), variables[program.termColumn(term)]);
            }
            GRBQuadExpr quadratic = null;
            for (Program.Product product : products.apply(row)) {
                quadratic = quadratic == null ? new GRBQuadExpr(linear) : quadratic;
                quadratic.addTerm(product.coefficient(), variables[product.first()], variables[product.second()]);
            }
            for (Side side : sides(row)) {
                if (quadratic != null) {
                    model.addQConstr(quadratic, side.sense(), side.bound(), "");
                } else {
                    linearSides.add(side);
                    linearConstraints.add(model.addConstr(linear, side.sense(), side.bound(), ""));
                }
            }
        }
    }

    private List<Side> sides(int row) {
        double lower = program.rowLower(row);
        double upper = program.rowUpper(row);
        if (lower == upper) {
            return List.of(new Side(row, GRB.EQUAL, lower));
        }
        List<Side> sides = new ArrayList<>(2);
        if (Double.isFinite(lower)) {
            sides.add(new Side(row, GRB.GREATER_EQUAL, lower));
        }
        if (Double.isFinite(upper)) {
            sides.add(new Side(row, GRB.LESS_EQUAL, upper));
        }
        return sides;
    }

    void setStart(double[] start) throws GRBException {
        if (variables.length > 0) {
            model.set(GRB.DoubleAttr.Start, variables, start);
        }
    }

    double[] values() throws GRBException {
        return variables.length == 0 ? new double[0] : model.get(GRB.DoubleAttr.X, variables);
    }

    /** Gurobi's {@code Pi} is the change in the objective per unit of the right-hand side, as ours is. */
    double[] duals() throws GRBException {
        double[] duals = new double[program.rows()];
        if (!linearConstraints.isEmpty()) {
            double[] prices = model.get(GRB.DoubleAttr.Pi, linearConstraints.toArray(GRBConstr[]::new));
            for (int index = 0; index < prices.length; index++) {
                duals[linearSides.get(index).row()] += prices[index];
            }
        }
        return duals;
    }
}
