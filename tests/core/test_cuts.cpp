#include "core/events/event_histograms.h"
#include "tests/core/table_writer.h"

using namespace invmass;
using namespace invmass::test;

class CutsTest : public QObject {
    Q_OBJECT

    using Pair = std::array<Body, 2>;
    std::vector<Pair> m_pairs;
    WrittenTable m_table{"px1,py1,pz1,px2,py2,pz2"};

private slots:
    void initTestCase() {
        Random random(3);
        for (int i = 0; i < 500; ++i) {
            m_pairs.push_back(decayed(flying(random.uniform(2, 12), 10, random), massNamed("muon"),
                                      massNamed("muon"), random));
            m_table.add({xyz(m_pairs.back()[0]), xyz(m_pairs.back()[1])});
        }
    }

    void cutsKeepWhatTheyDefine() {
        const std::vector<std::pair<const char*, std::function<bool(const Body&, const Body&)>>> cases{
            {"pt>2", [](auto& a, auto& b) { return a.pt() > 2 && b.pt() > 2; }},
            {"pT2 >= 1500 MeV", [](auto&, auto& b) { return b.pt() >= 1.5; }},
            {"|eta|<1.1",
             [](auto& a, auto& b) { return std::abs(a.eta()) < 1.1 && std::abs(b.eta()) < 1.1; }},
            {"eta1<-0.2", [](auto& a, auto&) { return a.eta() < -0.2; }},
            {"8>p", [](auto& a, auto& b) { return a.p.norm() < 8 && b.p.norm() < 8; }},
            {"E1≤6", [](auto& a, auto&) { return a.energy() <= 6; }},
            {"pt1>2 && M<7", [](auto& a, auto& b) { return a.pt() > 2 && (a + b).mass < 7; }},
            {"4<M<7", [](auto& a, auto& b) { return (a + b).mass > 4 && (a + b).mass < 7; }},
        };
        // One object for all, as in the window, where what is held must not go stale.
        EventHistograms events(studyOf(m_table.text, asMuons()));
        for (const auto& [expression, holds] : cases) {
            std::vector<std::uint32_t> right;
            Histogram masses({{3, 9}}, 12);
            for (std::uint32_t i = 0; i < m_pairs.size(); ++i) {
                if (!holds(m_pairs[i][0], m_pairs[i][1]))
                    continue;
                right.push_back(i);
                masses.add((m_pairs[i][0] + m_pairs[i][1]).mass);
            }
            QVERIFY(right.size() > 20 && right.size() < 480);
            const std::vector<Cut> cuts = parseCuts(expression);
            events.setCuts(cuts);
            QVERIFY2(events.kept() == right, expression);
            QVERIFY2(events.masses({{3, 9}}, 12).front().counts() == masses.counts(), expression);
            QCOMPARE(events.keptStudy().cutCount(), std::ssize(m_pairs) - std::ssize(right));
            QVERIFY(parseCuts(cutExpression(cuts.back())).front() == cuts.back());
        }
    }

    void valueOnTheCutPassesOnlyWithAnEqualsSign() {
        QByteArray text = "pt1,eta1,phi1,pt2,eta2,phi2\n";
        for (int i = 0; i < 60; ++i)
            text += cellsOf({20, 0.3, 0.1 * i - 3, 30, 1, 0}) + '\n';
        const EventStudy study = studyOf(text, asMuons());
        QCOMPARE(withCuts(study, parseCuts("pt>20")).size(), 0);
        QCOMPARE(withCuts(study, parseCuts("pt>=20")).size(), 60);
    }

    void edgeOfACutIsNoPeak() {
        EventHistograms events(studyOf(m_table.text, asMuons()));
        const FitRequest request{PeakShape::Gauss, {2, 12}};
        events.setCuts(parseCuts("6<M<8"));
        QCOMPARE(events.fit(0, request).problem, PeakFit::Problem::CutInTheWindow);
        events.setCuts(parseCuts("2<M<12"));
        QCOMPARE(events.fit(0, request).problem, PeakFit::Problem::NoPeak);
    }

    void badCutsAreRefused() {
        for (const char* text :
             {"", "pt", "pt=20", "pt>", "pt>nan", "y<2", "pt13>1", "pt0>1", "1<pt>2", "eta<2GeV"})
            VERIFY_CONTAINS(refusalOf([&] { parseCuts(text); }), "is no cut");
        VERIFY_CONTAINS(refusalOf([&] { withCuts(studyOf(m_table.text, asMuons()), parseCuts("pt3>1")); }),
                        "only 2 are combined");
    }

    void emptySelectionNamesTheCut() {
        const std::vector cuts{parseCuts("pt>0")[0], parseCuts("M>100")[0]};
        QCOMPARE(whyNothingIsLeft(studyOf(m_table.text, asMuons()), cuts),
                 "none of the 500 events with pT > 0 GeV passes the cut M > 100 GeV");
    }
};

REGISTER_TEST(CutsTest)
#include "test_cuts.moc"
