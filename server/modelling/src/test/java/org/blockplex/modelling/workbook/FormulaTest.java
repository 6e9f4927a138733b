package org.blockplex.modelling.workbook;

import static org.blockplex.modelling.workbook.Expectations.assertMentions;
import static org.blockplex.modelling.workbook.Expectations.assertObjective;

import org.blockplex.solver.format.FormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is an objective over three decision cells, with its three costs and its constant. */
class FormulaTest {
    /**
     * <pre>
     *        A        B (decisions)   C     D       E
     *   1    Chairs   2               10    North   1
     *   2    Tables   3               20    South   2
     *   3    Desks    5               40    North
     * </pre>
     */
    static TestWorkbook data() {
        return new TestWorkbook()
                .row("A1", "Chairs", 2, 10, "North", 1)
                .row("A2", "Tables", 3, 20, "South", 2)
                .row("A3", "Desks", 5, 40, "North")
                .row("G5", 7, 8, 9)
                .maximise("K9", "B1:B3")
                .name("Made", "Model!$B$1:$B$3")
                .name("Größe", "Model!$C$1:$C$3")
                .name("Rate.2", "0.25")
                .name("Revenue", "SUMPRODUCT(Made,Größe)")
                .name("Growing", "OFFSET(Model!$B$1,0,0,COUNT(Model!$E:$E),1)")
                .name("Shadowed", "1")
                .localName("Shadowed", "6")
                .sheet("Лист1")
                .row("A1", 100, "=Model!B1*3")
                .sheet("Bob's data!")
                .row("A1", 1000, "=Model!B2")
                .sheet("Model");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =B1+2*B2-B3/4+7                                 | 1 2 -0.25 7
            =-(B1-C1)*-2                                    | 2 0 0 -20
            = B1 -B2 + ( B3 ) * 2                           | 1 -1 2 0
            =+B1*15%+B2%                                    | 0.15 0.01 0 0
            =B1*-C1^2+B2*-2^2+B3*(0-2^2)                    | 100 4 -4 0
            =B1*2^-1^2+B2*2^3^2+B3*-(2^2)                   | 0.25 64 -4 0
            =B1^1+POWER(B2,1)*1.5E+2+b3*2e-1                | 1 150 0.2 0
            =(B1-B1)*B2+0*B1*B3+B3                          | 0 0 1 0
            =B1*"3"+B2*TRUE+B3*Z99                          | 3 1 0 0
            =B1*(C1<C2)+B2*(D1="north")+B3*(0.1+0.2=0.3)    | 1 1 1 0
            =SUM(B1:B3,C1,A1:A3,5)                          | 1 1 1 15
            =SUM(B:B)+SUM(1:1)                              | 2 1 1 11
            =SUM(B1:C2 B2:B3)+SUM((B1,B3))                  | 1 1 1 0
            =SUM(B1:INDEX(B1:B3,2))+SUM(Model!B3:Model!C3)  | 1 1 1 40
            =AVERAGE(B1:B2,E1:E3)                           | 0.25 0.25 0 0.75
            =SUM(B1:B3)/COUNT(B1:B3)*COUNTA(A:A)            | 1 1 1 0
            =B1*MAX(C1:C3)+B2*MIN(C1:C3,4)+PRODUCT(B3,E1:E3) | 40 4 2 0
            =SUMPRODUCT(B1:B3,C1:C3)                        | 10 20 40 0
            =SUMPRODUCT(B1:B3,C1:C3,E1:E3)                  | 10 40 0 0
            =SUMPRODUCT(B1:B3*(C1:C3-5))                    | 5 15 35 0
            =SUMPRODUCT(--(D1:D3="North"),B1:B3)            | 1 0 1 0
            =SUMPRODUCT((D:D<>"North")*B:B)                 | 0 1 0 0
            =SUMPRODUCT(B1:B3*G5:I5)                        | 24 24 24 0
            =SUMPRODUCT(B1:B3,{1;-2;3.5})                   | 1 -2 3.5 0
            =SUMPRODUCT(B1:B3/2^ROW(B1:B3))                 | 0.5 0.25 0.125 0
            =MMULT(G5:I5,B1:B3)                             | 7 8 9 0
            =SUMIF(D1:D3,"north",B1:B3)                     | 1 0 1 0
            =SUMIF(D:D,D2,B:B)+SUMIF(C1:C3,">"&C2,B1)       | 0 1 1 0
            =SUMIF(A1:A3,"*s",B1:B3)+SUMIF(A1:A3,"<>D?sks",B1:B3) | 2 2 1 0
            =SUMIF(E1:E3,"",B1:B3)+SUMIF(E1:E3,"2",B1:B3)   | 0 1 1 0
            =SUMIFS(B1:B3,D1:D3,"North",C1:C3,"<=10")       | 1 0 0 0
            =SUMPRODUCT(SUMIF(D1:D3,D1:D2,B1:B3),C1:C2)     | 10 20 10 0
            =AVERAGEIF(D1:D3,"North",B1:B3)*COUNTIF(C:C,">5") | 1.5 0 1.5 0
            =B1*COUNTIFS(D1:D3,"North",E1:E3,"<>")          | 1 0 0 0
            =SUBTOTAL(9,B1:B3)                              | 1 1 1 0
            =INDEX(B1:C3,2,1)*INDEX(G5:I5,3)+SUM(INDEX(A1:C3,3,0)) | 0 9 1 40
            =INDEX(B:B,MATCH("desks",A:A,0))+B1*MATCH(25,C1:C3) | 2 0 1 0
            =VLOOKUP("Tab*",A1:C3,2,FALSE)*VLOOKUP(39,C1:E3,3) | 0 2 0 0
            =B1*HLOOKUP(8.5,G5:I5,1)+LOOKUP(20,C1:C3,B1:B3) | 8 1 0 0
            =_xlfn.XLOOKUP("Desks",A1:A3,B1:B3)+_xlfn.XLOOKUP("Beds",A1:A3,B1:B3,4) | 0 0 1 4
            =_xlfn.XLOOKUP(11,C1:C3,B1:B3,,1)*_xlfn.XMATCH(40,C1:C3) | 0 3 0 0
            =OFFSET(A1,2,1)+SUM(OFFSET(C1,0,-1,E2))         | 1 1 1 0
            =INDIRECT("B"&E2)+SUM(INDIRECT("Made"))+INDIRECT(ADDRESS(3,2)) | 1 2 2 0
            =IF(C1>5,B1,B2*B3)+IF(C1>50,B1*B1)              | 1 0 0 0
            =IF(AND(C1>5,NOT(OR(C2=1,E3))),B2,0)            | 0 1 0 0
            =CHOOSE(E2,B1,B2,B3)+SUM(CHOOSE(1,B1:B2,C1:C2)) | 1 2 0 0
            =_xlfn.IFS(C1=1,B1,TRUE,B2)+_xlfn.SWITCH(D2,"North",B1,"South",B3) | 0 1 1 0
            =IFERROR(B1/Z99,B2)+_xlfn.IFNA(MATCH(1,C1:C3,0),B3) | 0 1 1 0
            =IF(ISNUMBER(B1),N(B1),0)+IF(ISBLANK(E3),B2)    | 1 1 0 0
            =NPV(100%,B1:B3,16)                             | 0.5 0.25 0.125 1
            =FV(1,2,B1,B2)+PV(1,1,0,B3)+PMT(0,4,8)          | -3 -4 -0.5 -2
            =B1*ROUND(SQRT(C1),1)+B2*ABS(-2)+B3*LEN(A1)     | 3.2 2 6 0
            =_xlfn.LET(_xlpm.x,B1+B2,_xlpm.k,3,_xlpm.k*_xlpm.x) | 3 3 0 0
            =Revenue*Rate.2+Shadowed+Model!Shadowed         | 2.5 5 10 12
            =SUM(Growing)                                   | 1 1 0 0
            =Лист1!B1+'Bob''s data!'!B1*Лист1!A1            | 3 100 0 0
            =SUM('Лист1:Bob''s data!'!A1:B1)                | 3 1 0 1100
            """)
    void readsLinearFormulas(String formula, String objective) throws FormatException {
        assertObjective(objective, data().row("K9", formula).translate().model());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =SUM(B1:B3*C1:C3)                   | 10 20 40 0
            =SUM(IF(D1:D3="North",B1:B3*C1:C3)) | 10 0 40 0
            =SUMPRODUCT(TRANSPOSE(G5:I5),B1:B3) | 7 8 9 0
            =MMULT(TRANSPOSE(B1:B3),C1:C3)      | 10 20 40 0
            =SUM(IFERROR(B1:B3/E1:E3,0))        | 1 0.5 0 0
            =INDEX(B1:B3,MATCH(1,(D1:D3="North")*(C1:C3>10),0)) | 0 0 1 0
            """)
    void readsArrayFormulas(String formula, String objective) throws FormatException {
        assertObjective(objective, data().array("K9", formula).translate().model());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =B1*B2                       | multiplies two decision cells
            =SUM(B1:B3)*(B2+1)           | multiplies two quantities that depend on decision cells
            =SUMPRODUCT(B1:B3,B1:B3)     | multiplies two decision cells
            =IFERROR(C1/B1,0)            | divides by a quantity that depends on decision cells
            =B1^2                        | to a power
            =2^B1                        | in an exponent
            =IF(B1>0,C1,0)               | compares a decision cell
            =IF(B1,C1,0)                 | applies IF
            =MAX(B1,0)                   | applies MAX
            =ROUND(B1,0)                 | applies ROUND
            =SUMIF(B1:B3,">0",C1:C3)     | applies SUMIF
            =COUNTIF(B1:B3,3)            | applies COUNTIF
            =MATCH(3,B1:B3,0)            | applies MATCH
            =INDEX(C1:C3,B1)             | applies INDEX
            =OFFSET(C1,B1,0)             | applies OFFSET
            =INDIRECT("C"&B1)            | turns a decision cell into text
            =STDEV(B1:B3)                | uses STDEV
            =B1+1/Z99                    | gives the error value #DIV/0!
            =B1+A1                       | gives the error value #VALUE!
            =SUMPRODUCT(B1:B3,G5:I5)     | gives the error value #VALUE!
            =B1*Nameless                 | gives the error value #NAME?
            =B1+Model!#REF!              | gives the error value #REF!
            =B1*[1]Prices!$A$1           | refers to another file
            =B1*'[1]Last year'!A1:A2     | refers to another file
            =B1*[1]!Price                | refers to another file
            =B1+K9                       | is part of a circular reference
            =B1+*2                       | cannot parse
            =COPY(B1)                    | cannot parse
            """)
    void refusesByCellAndFormula(String formula, String problem) {
        assertMentions(
                data().row("H8", formula).row("K9", "=2*H8").refusal().problem(),
                "H8 ",
                problem,
                formula,
                "K9, the objective");
    }

    @Test
    void aFormulaThatTheModelDoesNotNeedMayBeAnything() throws FormatException {
        TestWorkbook workbook =
                data().row("F1", "=B1*B2", "=1/0", "=H1", "=[1]Other!A1", "=((").row("K9", "=INDEX(A1:J1,2)");
        assertObjective("1 0 0 0", workbook.translate().model());
    }

    @Test
    void sharedFormulasMoveTheirRelativeReferences() throws FormatException {
        TestWorkbook workbook = data().shared("L1:M3", "=$B1*C$1+SUM($B$1:$B1)").row("K9", "=SUM(L1:L3)");
        assertObjective("13 12 11 0", workbook.translate().model());
    }

    @Test
    void aRefusalShowsASharedFormulaAsItsCellDoes() {
        TestWorkbook workbook =
                data().shared("L1:L3", "=B1*$B$1*LEN(\"A1\")*LOG10(C1)").row("K9", "=L3");
        assertMentions(workbook.refusal().problem(), "L3 multiplies", "=B3*$B$1*LEN(\"A1\")*LOG10(C3)");
    }

    @Test
    void everyCellOfAnArrayFormulaDependsOnTheDecisions() throws FormatException {
        TestWorkbook workbook =
                data().array("L1:L3", "=B1:B3*C1:C3").row("L2", 60).row("L3", 200);
        assertObjective(
                "10 20 80 0",
                workbook.row("K9", "=L3+SUM(_xlfn.ANCHORARRAY(L1))").translate().model());
    }

    @Test
    void aRangeOutsideAnArrayFormulaMeansItsCellInTheSameRow() throws FormatException {
        assertObjective(
                "0 20 0 0",
                data().row("L2", "=Made*Größe").row("K9", "=L2").translate().model());
    }

    @Test
    void aRelativeNameMovesWithTheCellThatUsesIt() throws FormatException {
        TestWorkbook workbook =
                data().name("Left", "Model!XFD1").row("J9", "=4*B3").row("K9", "=Left");
        assertObjective("0 0 4 0", workbook.translate().model());
    }

    @Test
    void subtotalsSkipHiddenRowsAndEachOther() throws FormatException {
        TestWorkbook workbook =
                data().row("B4", "=SUBTOTAL(109,B1:B3)").hideRow(2).row("K9", "=SUBTOTAL(109,B1:B4)");
        assertObjective("1 0 1 0", workbook.translate().model());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =SUMPRODUCT(Plan[Units],Plan[Price '[€']])      | 4 5 0
            =Plan[[#Totals],[Sales]]                        | 4 5 0
            =SUM(Plan[[Units]:[Price '[€']]])               | 1 1 9
            =SUM(Plan[[#All],[Sales]])                      | 8 10 0
            =SUM(Plan[])-SUM(Plan)+INDEX(Plan[#Data],2,1)   | 0 1 0
            =INDEX(Plan,1,MATCH("Sales",Plan[#Headers],0))  | 4 0 0
            """)
    void readsStructuredReferences(String formula, String objective) throws FormatException {
        String sales = "=Plan[[#This Row],[Units]]*Plan[[#This Row],[Price '[€']]]";
        TestWorkbook workbook = new TestWorkbook()
                .table("Plan", "B2:D5", "Units", "Price [€]", "Sales")
                .row("B2", "Units", "Price [€]", "Sales")
                .row("B3", 0, 4, sales)
                .row("B4", 0, 5, sales)
                .row("D5", "=SUBTOTAL(109,Plan[Sales])")
                .row("F1", formula)
                .maximise("F1", "B3:B4");
        assertObjective(objective, workbook.translate().model());
    }
}
