package org.blockplex.modelling.mathprog.syntax;

import java.util.HashMap;
import java.util.Map;

/** The kinds of lexical units. An operator with two spellings, such as {@code ^} and {@code **}, is one kind. */
public enum Token {
    NAME("a name"),
    NUMBER("a number"),
    STRING("a string"),
    END("the end of the file"),

    AND("and"),
    BY("by"),
    CROSS("cross"),
    DIFF("diff"),
    DIV("div"),
    ELSE("else"),
    IF("if"),
    IN("in"),
    INTER("inter"),
    LESS("less"),
    MOD("mod"),
    NOT("not"),
    OR("or"),
    SYMDIFF("symdiff"),
    THEN("then"),
    UNION("union"),
    WITHIN("within"),

    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    SLASH("/"),
    POWER("^"),
    AMPERSAND("&"),
    BELOW("<"),
    AT_MOST("<="),
    EQUAL("="),
    AT_LEAST(">="),
    ABOVE(">"),
    UNEQUAL("<>"),
    DOT("."),
    DOTS(".."),
    COMMA(","),
    COLON(":"),
    SEMICOLON(";"),
    ASSIGN(":="),
    APPEND(">>"),
    TILDE("~"),
    OPEN("("),
    CLOSE(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}");

    private static final Map<String, Token> RESERVED = new HashMap<>();

    static {
        for (Token token : values()) {
            if (token.compareTo(AND) >= 0 && token.compareTo(WITHIN) <= 0) {
                RESERVED.put(token.spelling, token);
            }
        }
    }

    public final String spelling;

    Token(String spelling) {
        this.spelling = spelling;
    }

    static Token ofWord(String word) {
        return RESERVED.getOrDefault(word, NAME);
    }

    public boolean isComparison() {
        return compareTo(BELOW) >= 0 && compareTo(UNEQUAL) <= 0;
    }
}
