#include "core/events/study/cut_flow.h"
#include "core/events/study/event_csv.h"
#include "tests/core/cut_lines.h"
#include "tests/core/event_tables.h"
#include "tests/core/table_writer.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

/// Cuts with arithmetic and text, their flow, and the columns that an exported table can carry.
class CutFormulasTest : public QObject {
    Q_OBJECT

    /// The rows are lines 2 to 5. Their pairs have pT of 3 and 4, 5 and 5, 20 and 1, 13 and 2.
    static QByteArray lab() {
        return "Type,other,Event,iso [cm],px1,py1,pz1,Q1,px2,py2,pz2,Q2\n"
               "GG,GG,1000000000,0.5,3,0,0,1,0,4,0,-1\n"
               "GT,GG,007,-2,-3,4,0,1,3,-4,0,1\n"
               "\"=1+1\",2e2mu,12345678901234567891,,12,-16,0,-1,1,0,9,-1\n"
               "\"a, \"\"b\"\"\",,4,7,5,12,0,-1,0,-2,0,1\n";
    }
    static QString linesPassing(const std::string& expression, const QByteArray& text = lab()) {
        return test::linesPassing(expression, text);
    }
    static QString exported(const std::vector<std::string>& extras) {
        ReadOptions options = asMuons();
        options.keptColumns = columnsAmong(extras);
        std::string csv;
        writeEventCsv(studyOf(lab(), options), extras, [&](std::string_view piece) { csv += piece; });
        QStringList rows;
        for (const QString& row : QString::fromStdString(csv).split('\n', Qt::SkipEmptyParts))
            rows << row.section(',', 5);
        return rows.join('\n');
    }

private slots:
    void formulasKeepTheRightEvents() {
        const QList<std::pair<const char*, const char*>> cases{{"Type==GG", "2"},
                                                               {"GG = type", "2"},
                                                               {"Type != 'GG'", "345"},
                                                               {"Type==\"GT\"", "3"},
                                                               {"Type==other", "2"},
                                                               {"other==2e2mu", "4"},
                                                               {"other!=GG", "4"},
                                                               {"Type=='a, \"b\"'", "5"},
                                                               {"Q1*Q2>0", "34"},
                                                               {"q1 + q2 == 0", "25"},
                                                               {"Q<0", "4"},
                                                               {"Q1≠Q2", "25"},
                                                               {"phi1>0", "35"},
                                                               {"φ1 > 90°", "3"},
                                                               {"|phi1-phi2| > 0.99*pi", "3"},
                                                               {"theta2<30deg", "4"},
                                                               {"7<pt1+pt2<=15", "35"},
                                                               {"pt1+pt2>7500 MeV/c", "345"},
                                                               {"pt1/pt2>6,4", "45"},
                                                               {"max(pt1,pt2)<5", "2"},
                                                               {"sqrt(px1^2+py1**2)==13", "5"},
                                                               {"-pt1^2 < −200", "4"},
                                                               {"pt*1>=3", "23"},
                                                               {"pt>10 || |eta|>1", "4"},
                                                               {"pt1>15 or Type==GG and Q1<0", "4"},
                                                               {"(pt1>15 || Type==GG) && Q1>0", "2"},
                                                               {"not (Type==GG) & pt1<10", "3"},
                                                               {"|iso [cm]|*2>1", "35"},
                                                               {"iso!=7", "23"},
                                                               {"sqrt(iso)>=0", "25"},
                                                               {"Event==1e9", "2"}};
        for (const auto& [expression, lines] : cases)
            QVERIFY2(linesPassing(expression) == lines, expression);
    }

    void pairMassesAreThoseOfTheDefinition() {
        Random random(3);
        WrittenTable table("mu1_px,mu1_py,mu1_pz,mu2_px,mu2_py,mu2_pz,mu3_px,mu3_py,mu3_pz");
        int expected = 0;
        const double muon = massNamed("muon");
        for (int i = 0; i < 200; ++i) {
            const Body a = flying(muon, 2, random);
            const Body b = flying(muon, 3, random);
            const Body c = flying(muon, 4, random);
            table.add({xyz(a), xyz(b), xyz(c)});
            expected += (a + c).mass > 2 && (a + c).mass < (b + c).mass ? 1 : 0;
        }
        ReadOptions options = asMuons();
        options.particles = {"mu1", "mu2", "mu3"};
        const EventStudy study = studyOf(table.text, options);
        QVERIFY(expected > 20 && expected < 180);
        QCOMPARE(withCuts(study, parseCutsWithColumns("2<M13<m_2_3")).size(), expected);
        QCOMPARE(withCuts(study, parseCutsWithColumns("M123==M")).size(), 200);
    }

    void releasedCutsNeedNoFormula() {
        for (const char* text : {"pt>20", "|eta|<2,1", "abs(η_2) ≤ 1", "70<M<110 && p2>=500 MeV"})
            QVERIFY2(parseCutsWithColumns(text) == parseCuts(text), text);
        QVERIFY(parseCutsWithColumns("Q1*Q2<0 && pt>3").back() == parseCuts("pt>3").front());
    }

    void faultsAreNamed() {
        const QList<std::pair<const char*, const char*>> cases{{"", "needs one of"},
                                                               {"Q1*Q2", "needs one of"},
                                                               {"pt1>2 &&", "needs one of"},
                                                               {"pt1+>2", "missing"},
                                                               {"pt>", "missing"},
                                                               {"2 pt1>3", "missing"},
                                                               {"(pt1>2)+1>1", "missing"},
                                                               {"(pt1>2", "brackets"},
                                                               {"|pt1)>2", "brackets"},
                                                               {"Type=='GG", "quotation"},
                                                               {"1<pt1+1>2", "different ways"},
                                                               {"eta<2GeV", "is no cut"},
                                                               {"M13>1", "only 2 are combined"},
                                                               {"Typ==GG", "\"Typ\" is no quantity"},
                                                               {"iso==seven", "\"seven\" is no quantity"},
                                                               {"Type>1", "compare its text"}};
        for (const auto& one : cases)
            VERIFY_CONTAINS(refusalOf([&] { linesPassing(one.first); }), one.second);
        VERIFY_CONTAINS(refusalOf([] { linesPassing("Q1>0", "px1,py1,pz1,px2,py2,pz2\n1,0,0,0,2,0\n"); }),
                        "does not give the charge");
        VERIFY_CONTAINS(refusalOf([] { linesPassing(std::string(2000, '(')); }), "limit of 1000");
    }

    void flowBeginsWithTheFilesRows() {
        ReadOptions options = asMuons();
        options.onePerEvent = true;
        const auto table = std::make_shared<const EventTable>(
            readTable(lab() + "GG,,4,1,1,0,0,1,0,2,0,-1\nGG,,5,1,x,0,0,1,0,2,0,-1\n", options));
        EventHistograms events(EventStudy(table, hypothesesOf(*table), true));
        events.setCuts(parseCutsWithColumns("pt>1 && phi1>0"));
        QStringList steps;
        for (const CutStep& step : cutFlow(events))
            steps << QString::number(step.events) + ' ' + QString::fromStdString(step.step.english());
        QCOMPARE(steps.join("; "), "6 in the file; 5 with all values usable; 4 one row per event; "
                                   "2 opposite charges; 2 pT > 1 GeV; 1 phi1>0");
    }

    void exportedTextStaysText() {
        QCOMPARE(exported({"type", "Event", "iso", "pt1", "Q2", "pt1", "\"Q2\""}),
                 "Type,Event,iso [cm],pt1,Q2,Q2_2\n"
                 "GG,1000000000,0.5,3,-1,-1\n"
                 "GT,007,-2,5,1,1\n"
                 "\"'=1+1\",12345678901234567891,,20,-1,-1\n"
                 "\"a, \"\"b\"\"\",4,7,13,1,1");
        VERIFY_CONTAINS(refusalOf([] { exported({"Tpye"}); }), "Q2, total_pt, total_p, total_y, Type, other");
        VERIFY_CONTAINS(refusalOf([] { exported({"eta3"}); }), "only 2 are combined");
    }

    void bracketsMakeANumberNegativeUnlessTheyMakeLists() {
        const QByteArray header = "px1;py1;pz1;px2;py2;pz2\n";
        for (const char* rows : {"1.5;2;3;(0.76);(2);(1,200.5)\n", "(1.5);(2);(3);(0.76);(2);(1200.5)\n",
                                 "1,5;2;3;(0,76);(2);(1.200,5)\n1,5;2;3;4;5;6\n1,5;2;3;4;5;6\n"}) {
            const EventStudy study = studyOf(header + rows, asMuons());
            QVERIFY2(study.line(0) == 2 && study.momentum(0, 1) == ThreeVector(-0.76, -2, -1200.5), rows);
        }
        const EventStudy lists =
            studyOf("mu_px;mu_py;mu_pz;e_px;e_py;e_pz\n(1.5, 2);(2, 3);(3, 4);(0.76);(1.5);(2.5)\n",
                    {.species = {findSpecies("muon")}, .particles = {"mu1", "e1"}});
        QCOMPARE(lists.momentum(0, 1).x(), 0.76);
    }

    void overlongLineHasItsNumber() {
        const QByteArray start = "note,px1,py1,pz1,px2,py2,pz2\n\"a\nb\",1,0,0,0,2,0\n";
        for (const int rows : {0, 50'000}) {
            for (const int length : {65'537, 2'000'000}) {
                const QByteArray text =
                    start + QByteArray("c,1,0,0,0,2,0\n").repeated(rows) + QByteArray(length, '1') + '\n';
                VERIFY_CONTAINS(refusalOf([&] { readTable(text, asMuons()); }),
                                QString("line %1 is longer").arg(rows + 4));
            }
        }
    }
};

REGISTER_TEST(CutFormulasTest)
#include "test_cut_formulas.moc"
