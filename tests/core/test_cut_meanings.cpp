#include "core/events/study/cut_columns.h"
#include "core/events/study/cut_warnings.h"
#include "tests/core/cut_lines.h"

using namespace invmass;
using namespace invmass::test;

/// A cut means what it says: extremes, flags, undefined values, long whole numbers and units.
class CutMeaningsTest : public QObject {
    Q_OBJECT

    using Cases = QList<std::pair<const char*, const char*>>;

    /// Lines 2 to 5 have pT of 3 and 4, 5 and 5, 20 and 1, 13 and 2, and a cell each under `heading`.
    static QByteArray withColumn(const QByteArray& heading, const QByteArrayList& cells) {
        const QByteArrayList rows{"3,0,0,0,4,0", "-3,4,0,3,-4,0", "12,-16,0,1,0,9", "5,12,0,0,-2,0"};
        QByteArray text = "px1,py1,pz1,px2,py2,pz2," + heading + '\n';
        for (qsizetype i = 0; i < rows.size(); ++i)
            text += rows[i] + ',' + cells[i] + '\n';
        return text;
    }
    static void check(const QByteArray& table, const Cases& cases) {
        for (const auto& [expression, lines] : cases)
            QCOMPARE(expression + (": " + linesPassing(expression, table)),
                     expression + (": " + QString(lines)));
    }
    static QString warningsOn(const char* expression) {
        return QString::fromStdString(listed(cutWarnings(expression), " ").english());
    }

private slots:
    void minAndMaxRunOverTheParticles() {
        check(withColumn("x", {"1", "2", "3", "4"}), {{"max(pt)>10", "45"},
                                                      {"min(pt)<3", "45"},
                                                      {"max(pt)/min(pt)<2", "23"},
                                                      {"max(|eta|)>1", "4"},
                                                      {"pt>0.5*max(pt)", "23"},
                                                      {"max(pt-min(pt))>11", "4"},
                                                      {"not max(pt)>10", "23"},
                                                      {"max(x)>2", "45"},
                                                      {"max(|px|,|py|)>=2", "235"}});
    }

    void nestedExtremesTakeNoLonger() {
        std::string nested = "pt";
        for (int depth = 0; depth < 90; ++depth)
            nested.insert(0, "max(0*pt+").append(")");
        QCOMPARE(linesPassing(nested + ">10", withColumn("x", {"1", "2", "3", "4"})), "45");
    }

    void flagsAreOneAndZeroInAnySpelling() {
        for (const auto& [yes, no] : {std::pair<QByteArray, QByteArray>{"True", "False"},
                                      {"TRUE", "FALSE"},
                                      {"true", "false"},
                                      {"T", "F"},
                                      {"yes", "no"},
                                      {"Y", "N"},
                                      {"WAHR", "FALSCH"},
                                      {"VERDADERO", "FALSO"},
                                      {"1", "0"},
                                      {"1.0", "0.0"},
                                      {"kTRUE", "0"}}) {
            const QByteArray table = withColumn("pass,also", {yes + ",1", no + ",1", "NaN,0", yes + ",0"});
            for (const char* set : {"pass", "(pass)", "pass!=0", "pass==1", "pass>0", "pass==True",
                                    "true==pass", "pass=='yes'", "pass!=FALSE", "not not pass", "pass*pt1>0"})
                check(table, {{set, "25"}});
            for (const char* unset : {"not pass", "!pass", "pass==0", "pass<1", "pass==false", "pass!=True"})
                check(table, {{unset, "3"}});
            check(table, {{"pass and pt1>4", "5"}, {"pass==also", "2"}, {"pass+also==1", "35"}});
        }
    }

    void onlyAFlagIsOne() {
        const QByteArray table = withColumn("axis,jets", {"T,0", "Y,1", "G,2", "T,1"});
        check(table, {{"axis==T", "25"}, {"axis!=Y", "245"}});
        VERIFY_CONTAINS(refusalOf([&] { linesPassing("jets", table); }), "needs one of");
        VERIFY_CONTAINS(refusalOf([&] { linesPassing("jets<y", table); }), "no quantity");
    }

    void anUndefinedValueFailsHoweverItIsNegated() {
        check(withColumn("d2", {"-1", "1", "9", "-4"}), {{"not sqrt(d2)>1.5", "3"},
                                                         {"!(sqrt(d2)<=1.5)", "4"},
                                                         {"sqrt(d2)!=3", "3"},
                                                         {"not sqrt(d2)==3", "3"},
                                                         {"not not ln(d2)>=0", "34"},
                                                         {"not (sqrt(d2)>1.5 or pt1>100)", "3"},
                                                         {"not 0<sqrt(d2)<2", "4"},
                                                         {"max(1,sqrt(d2))<5", "34"},
                                                         {"min(1,sqrt(d2))<5", "34"},
                                                         {"not max(sqrt(px))>100", "245"},
                                                         {"sqrt(d2)>1.5 or pt1>10", "45"}});
    }

    void wholeNumbersAreComparedExactly() {
        check(withColumn("event,twin",
                         {"9007199254740994,9007199254740994", "9007199254740995,9007199254740996",
                          "9007199254740996.0,+9007199254740996", "18446744073709551615,-9007199254740995"}),
              {{"event==9007199254740995", "3"},
               {"event!=9007199254740995", "245"},
               {"event>9007199254740995", "45"},
               {"event<=9007199254740995", "23"},
               {"9007199254740994<event<9007199254740996", "3"},
               {"event==18446744073709551614 or event==9007199254740996", "4"},
               {"event-9007199254740990==5", "3"},
               {"event==twin", "24"},
               {"twin-(event+1)==0", "3"},
               {"twin==-9007199254740995", "5"},
               {"twin==-9007199254740996", ""}});
        check(withColumn("event", {"99999999999998", "99999999999999", "100000000000000", "100000000000001"}),
              {{"event>99999999999999", "45"}, {"event<=99999999999999", "23"}, {"event>=1e14", "45"}});
        VERIFY_CONTAINS(warningsOn("event/2==9007199254740995"), "rounds 9007199254740995");
        QCOMPARE(warningsOn("event-1==9007199254740995 and pt1*2>3"), "");
    }

    void unitsHoldWhereverTheyStand() {
        check(withColumn("MET [MeV]", {"2000", "9000", "15000", "40000"}), {{"MET>10 GeV", "45"},
                                                                            {"MET>10 GeV or pt1>1000", "45"},
                                                                            {"8 GeV<MET<20000", "34"},
                                                                            {"|MET|>=15000 MeV", "45"},
                                                                            {"MET>pt1", "35"},
                                                                            {"MET+pt1>20", "45"},
                                                                            {"MET^2>100 GeV^2", "45"},
                                                                            {"pt1^2>1e8 MeV²", "45"},
                                                                            {"(pt1>1*10^4 MeV)", "45"},
                                                                            {"(pt1>1×10⁴ MeV)", "45"}});
        check(withColumn("turn [deg]", {"10", "80", "100", "170"}),
              {{"turn>pi/2", "45"}, {"cos(turn)<0", "45"}, {"turn>1 rad", "345"}, {"turn>90 degrees", "45"}});
    }

    void aBareNumberIsInTheColumnsOwnUnit() {
        check(withColumn("MET [MeV]", {"2000", "9000", "15000", "40000"}), {{"MET>10000", "45"},
                                                                            {"MET>10000 or pt1>1000", "45"},
                                                                            {"MET/1000>pt1", "35"},
                                                                            {"MET>1000*pt1", "35"}});
        check(withColumn("turn [deg]", {"10", "80", "100", "170"}),
              {{"turn>90", "45"}, {"cos(turn*pi/180)<0", "45"}});
    }

    void aColumnWithoutAUnitIsNotGuessedAt() {
        check(withColumn("MET", {"2", "9", "15", "40"}), {{"MET>10 GeV", "45"}});
        const QByteArray inMeV =
            "px1 [MeV],py1,pz1,px2,py2,pz2,MET\n3000,0,0,0,4000,0,9000\n9000,0,0,0,4000,0,1\n";
        VERIFY_CONTAINS(refusalOf([&] { linesPassing("MET>5 GeV or pt1>99", inMeV); }), "names no unit");
        check(inMeV, {{"MET>5000", "2"}, {R"("py2"<"px1")", "3"}, {"\"py2\">3 GeV", "23"}});
    }

    void aUnitOfTheWrongKindIsRefused() {
        const QByteArray table = withColumn("MET [MeV],dxy [cm]", {"1,1", "2,2", "3,3", "4,4"});
        for (const char* cut : {"pt1>30deg", "phi1>3 GeV", "eta1<1rad", "(eta<2GeV)", "MET>1deg", "dxy<1 GeV",
                                "M^2>9 GeV", "pt1/pt2>2 MeV", "pt1+1deg>0", "cos(phi1)>30deg", "sin(3 GeV)>0",
                                "max(pt1,2deg)>0", "2^3 MeV<pt1"})
            QVERIFY2(refusalOf([&] { linesPassing(cut, table); }).contains("wrong kind"), cut);
        check(table, {{"sqrt((eta1-eta2)^2+(phi1-phi2)^2)<100deg", "2"},
                      {"phi1>pi/2 rad", "3"},
                      {"sqrt(pt1*pt2)>=5 GeV", "35"},
                      {"pt1/1GeV>10", "45"}});
        // A scene that an earlier release saved with such a cut must still open.
        QCOMPARE(parseCutsWithColumns("pt1>30deg").size(), 1U);
    }

    void doubtfulNumbersGetAWarning() {
        QCOMPARE(parseCutsWithColumns("pt1>40,000 MeV").front().value, 0.04);
        for (const char* cut : {"pt1>40,000 MeV", "(pt1>40,000)", "1<M<40,000"})
            VERIFY_CONTAINS(warningsOn(cut), "40,000 is taken as 40.000");
        VERIFY_CONTAINS(warningsOn("E1>0.6 meV"), "meV");
        for (const char* cut :
             {"pt1>0,105", "pt1>40,5", "pt1>1234,567", "max(1,500)>pt1", "E1>6 MeV", "E1>6mev", "x1meV>1"})
            QCOMPARE(warningsOn(cut), "");
    }

    void functionsHaveTheirSpellingsFromC() {
        check(withColumn("x", {"-3", "1", "2", "4"}), {{"fabs(x)>2.5", "25"},
                                                       {"pow(x,2)>5", "25"},
                                                       {"pow(2,x)==4", "4"},
                                                       {"TMath::Abs(x)>std::sqrt(5)", "25"}});
        QVERIFY(parseCutsWithColumns("fabs(eta)<2") == parseCuts("|eta|<2"));
    }
};

REGISTER_TEST(CutMeaningsTest)
#include "test_cut_meanings.moc"
