package org.blockplex.workbench.http.api;

import static org.blockplex.workbench.database.Refusal.Kind.INVALID;

import io.javalin.http.Context;
import java.math.BigDecimal;

/** The parameters of a request's address, read strictly. */
final class Query {
    private Query() {}

    static int count(Context request, String name, int otherwise) {
        String text = request.queryParam(name);
        if (text != null && !text.matches("\\d{1,9}")) {
            throw INVALID.because("The " + name + " '" + text + "' is not a whole number of at most nine digits.");
        }
        return text == null ? otherwise : Integer.parseInt(text);
    }

    static boolean flag(Context request, String name) {
        String text = request.queryParam(name);
        if (text != null && !text.matches("true|false")) {
            throw INVALID.because("The parameter '" + name + "' must be true or false.");
        }
        return Boolean.parseBoolean(text);
    }

    static String text(Context request, String name) {
        String text = request.queryParam(name);
        if (text == null) {
            throw INVALID.because("The parameter '" + name + "' is missing.");
        }
        return text;
    }

    static double number(Context request, String name) {
        try {
            return new BigDecimal(text(request, name)).doubleValue();
        } catch (NumberFormatException e) {
            throw INVALID.because("The parameter '" + name + "' must be a number.", e);
        }
    }
}
