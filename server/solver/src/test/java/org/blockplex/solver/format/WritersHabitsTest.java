package org.blockplex.solver.format;

import static org.blockplex.solver.format.Samples.assertReads;
import static org.blockplex.solver.format.Samples.assertRefused;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What other programs, and people with a textbook, write. */
class WritersHabitsTest {
    private static final String BODY = "ROWS¶ N c¶ L r¶COLUMNS¶ x c 2 r 1¶RHS¶ B r 4¶";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            *<meta creator='lp_solve v5.5'>¶NAME¶%s B c 7¶ENDATA                     | min 2*x 7; r: 1*x <= 4  | as lp_solve means it
            * Problem: p¶* Format:     Free MPS¶NAME¶%s B c 7¶ENDATA                 | min 2*x 7; r: 1*x <= 4  | as GLPK means it
            *<meta origsense='MAX'>¶NAME¶%sENDATA                                    | max -2*x; r: 1*x <= 4   | negated
            *<meta origsense='MAX'>¶NAME¶OBJSENSE¶ MAX¶%sENDATA                      | max 2*x; r: 1*x <= 4    |
            *<meta creator='lp_solve v5.5'>¶*<meta origsense='MAX'>¶NAME¶OBJSENSE¶ MAX¶%s B c -7¶ENDATA | max 2*x 7; r: 1*x <= 4 | lp_solve
            NAME LINGO GENERATED MPS FILE( MAX)¶%sENDATA                             | max 2*x; r: 1*x <= 4    | LINDO
            NAME PLAN (MAX)¶%sENDATA                                                 | min 2*x; r: 1*x <= 4    | is minimised
            NAME PLAN (MIN)¶%sENDATA                                                 | min 2*x; r: 1*x <= 4    |
            NAME¶%sBOUNDS¶ UP B x 1e20¶ENDATA                                        | min 2*x; r: 1*x <= 4    | 1e20 on line 10
            NAME¶%sRANGES¶ R r 5e25¶ENDATA                                           | min 2*x; r: 1*x <= 4    | counts as infinite
            """)
    void anMpsHeaderIsObeyed(String text, String expected, String notice) throws Exception {
        assertReads(text.formatted(BODY), expected, notice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Minimize¶ c: x¶\\* constant term = -2.5 *\\¶Subject To¶ r: x >= 1¶End     | min 1*x -2.5; r: 1*x >= 1 | GLPK
            min¶ x¶st¶ r:: 1 <= + x + y <= 5¶end                                     | min 1*x 0*y; r: 1*x 1*y in [1,5] |
            min¶ go[Cape Town, 2]¶st¶ r[a b]: go[Cape Town,2] >= 1¶end               | min 1*go[Cape Town,2]; r[a b]: 1*go[Cape Town,2] >= 1 |
            min¶ x¶st¶ r: x <= 3e21¶end                                              | min 1*x; r: 1*x free | 3e21 on line 4
            ! pies¶MAX 4 PIE + 3 Tart¶ST¶ OVEN) 2 pie + TART < 9 ! hours¶END          | max 4*PIE 3*Tart; OVEN: 2*PIE 1*Tart <= 9 |
            MIN X - Y ST X + Y > 2 Y < 7 END                                         | min 1*X -1*Y; c1: 1*X 1*Y >= 2; c2: 1*Y <= 7 |
            MIN X + Y¶ST¶ X + Y > 2¶END¶FREE X¶SLB Y -1¶SUB Y 8                       | min 1*X 1*Y; c1: 1*X 1*Y >= 2; X free; Y in [-1,8] |
            TITLE t¶MIN X + Y¶SUBJECT TO¶ 2) X¶ + Y > 2¶END¶INT 1¶GIN Y               | min 1*X 1*Y; 2: 1*X 1*Y >= 2; X in [0,1]; int X; int Y | relaxation
            max z = 3x + 2y¶s.t. x + y ≤ 4¶ x ≤ 3¶ x, y ≥ 0                          | max 3*x 2*y; c1: 1*x 1*y <= 4; c2: 1*x <= 3 |
            max 3x + 2y¶s.t.¶x + y <= 4¶x,y >= 0                                     | max 3*x 2*y; c1: 1*x 1*y <= 4 |
            Minimize: C = 2x₁ − x₂ s.t. x₁ + x₂ ≥ 1, x₂ ≤ 5, x₁ ≥ 0 and x₂ ≥ 0.      | min 2*x₁ -1*x₂; c1: 1*x₁ 1*x₂ >= 1; c2: 1*x₂ <= 5 |
            Maximize¶P(x) = x1 + x2¶subject to:¶x1 + x2 ≤ 4   (wood)¶(2) x1 - x2 = 1¶xj ≥ 0 for all j | max 1*x1 1*x2; wood: 1*x1 1*x2 <= 4; 2: 1*x1 -1*x2 = 1 |
            min z = a + b + c¶st a + b + c = 1¶a ≥ 0, b ≤ 0, c unrestricted in sign  | min 1*a 1*b 1*c; c1: 1*a 1*b 1*c = 1; b <= 0; c free |
            min z = a + b¶st a + b = 1¶a ≥ 0                                         | min 1*a 1*b; c1: 1*a 1*b = 1; b free | may be negative: b
            min z = a + b¶st a + b = 1                                               | min 1*a 1*b; c1: 1*a 1*b = 1 | at least 0
            min z = a + b¶st a + b = 1¶a, b ≥ 0 and integer                          | min 1*a 1*b; c1: 1*a 1*b = 1; int a; int b | relaxation
            """)
    void algebraIsReadAsItsAuthorMeantIt(String text, String expected, String notice) throws Exception {
        assertReads(text, expected, notice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max z = x + y¶st¶x + y <= 2,5¶y <= 3      | 3 | decimal point
            max z = x + y¶st¶x + y <= 2¶x, w >= 0     | 4 | no variable
            max z = x + y¶st¶0 <= x, y <= 5           | 3 | unclear
            max z = x + y¶st¶x <= 2 (x - y)           | 3 | cannot stand here
            max z = x + y¶x + y <= 2                  | 2 | no sign
            MAX X¶ST¶ X < 2¶END¶SUB Y 1               | 5 | names no variable
            MAX X¶ST¶ A) X < Y¶END                    | 3 | a number
            MAX X¶ST¶ A) X < 2¶END¶X < 1              | 5 | after END
            """)
    void whatIsUnclearIsRefused(String text, int line, String cause) {
        assertRefused(text, line, cause);
    }
}
