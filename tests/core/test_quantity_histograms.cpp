#include "core/events/study/cut_bounds.h"
#include "core/events/study/cut_effects.h"
#include "core/events/study/cut_formula.h"
#include "core/events/study/fit_window.h"
#include "core/events/study/prepared_events.h"
#include "core/kinematics/random.h"
#include "tests/core/event_tables.h"
#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

using namespace invmass;
using namespace invmass::test;

class QuantityHistogramsTest : public QObject {
    Q_OBJECT

    using Exact = boost::multiprecision::cpp_bin_float_50;
    using Row = QMap<QString, double>;

    /// Muon pairs with a column `x` that holds these cells.
    static EventStudy withColumn(const QList<QByteArray>& cells, const QByteArray& heading = "x") {
        Random random(2);
        QByteArray text = heading + ",px1,py1,pz1,px2,py2,pz2\n";
        for (const QByteArray& cell : cells) {
            text += cell;
            for (int i = 0; i < 6; ++i)
                text += ',' + QByteArray::number(5 * random.gaussian(), 'g', 9);
            text += '\n';
        }
        return studyOf(text, {.species = {findSpecies("muon")}, .keptColumns = {"x"}});
    }

    static QList<QByteArray> cellsOf(int count, const std::function<double(int)>& value) {
        QList<QByteArray> cells;
        for (int i = 0; i < count; ++i)
            cells << QByteArray::number(value(i), 'g', 12);
        return cells;
    }

    static Exact rapidityOfPair(const Row& row) {
        const Exact mass("0.1056583755");
        Exact energy = 0;
        for (const QString number : {"1", "2"})
            energy += sqrt(pow(Exact(row["px" + number]), 2) + pow(Exact(row["py" + number]), 2) +
                           pow(Exact(row["pz" + number]), 2) + mass * mass);
        const Exact pz = Exact(row["pz1"]) + row["pz2"];
        return log((energy + pz) / (energy - pz)) / 2;
    }

private slots:
    void countsOfRealEventsAreThoseOfTheDefinitions() {
        SKIP_WITHOUT_SHARED("data/dimuon-Jpsi.csv");
        const QByteArray text = contentsOf(sharedPath("data/dimuon-Jpsi.csv"));
        const auto ptOf = [](const Row& row, const QString& number) {
            return std::hypot(row["px" + number], row["py" + number]);
        };
        const std::vector<std::pair<const char*, std::function<std::vector<double>(const Row&)>>> definitions{
            {"pt",
             [&](const Row& row) {
                 return std::vector{ptOf(row, "1"), ptOf(row, "2")};
             }},
            {"max(pt) - pt2/2",
             [&](const Row& row) {
                 return std::vector{std::max(ptOf(row, "1"), ptOf(row, "2")) - ptOf(row, "2") / 2};
             }},
            {"total_pt",
             [](const Row& row) {
                 return std::vector{std::hypot(row["px1"] + row["px2"], row["py1"] + row["py2"])};
             }},
            {"total_p",
             [](const Row& row) {
                 return std::vector{
                     std::hypot(row["px1"] + row["px2"], row["py1"] + row["py2"], row["pz1"] + row["pz2"])};
             }},
            {"total_y", [](const Row& row) { return std::vector{static_cast<double>(rapidityOfPair(row))}; }},
            {"Q1*Q2", [](const Row& row) { return std::vector{row["Q1"] * row["Q2"]}; }},
            {"Run", [](const Row& row) { return std::vector{row["Run"]}; }}};
        EventHistograms events(studyOf(text, {.keptColumns = {"Run"}}));
        events.setCuts(parseCuts("pt>1.5"));
        const auto rows = csvRows(text);
        for (const auto& [expression, definition] : definitions) {
            QuantityValues& values = events.quantity(expression);
            const Bins bins = values.bins({}, {});
            const QuantityCounts before = values.counts(bins);
            const std::vector<double> edges = before.inside.edges();
            std::vector<double> all(bins.count);
            std::vector<double> kept(bins.count);
            std::size_t outside = 0;
            for (const Row& row : rows) {
                for (const double value : definition(row)) {
                    const auto bin = std::ranges::upper_bound(edges, value) - edges.begin() - 1;
                    if (bin < 0 || bin == bins.count) {
                        ++outside;
                        continue;
                    }
                    ++all[bin];
                    kept[bin] += std::min(ptOf(row, "1"), ptOf(row, "2")) > 1.5 ? 1 : 0;
                }
            }
            QVERIFY2(before.inside.counts() == all &&
                         values.counts(bins, events.kept()).inside.counts() == kept,
                     expression);
            QCOMPARE(before.outside, outside);
            QVERIFY2(outside < 100, expression);
        }
    }

    void rangeSuitsTheBulk_data() {
        QTest::addColumn<double>("stray");
        QTest::addColumn<int>("oneIn");
        QTest::newRow("an outlier") << 1e30 << 1000;
        QTest::newRow("some outliers") << -4321.0 << 20;
        QTest::newRow("many placeholders") << -999.0 << 2;
    }
    void rangeSuitsTheBulk() {
        QFETCH(double, stray);
        QFETCH(int, oneIn);
        QuantityValues values(
            withColumn(cellsOf(1000, [&](int i) { return i % oneIn == 0 ? stray : 5 + std::sin(i); })), "x");
        const Bins bins = values.bins({}, {});
        QVERIFY(bins.scale.low == 4 && bins.scale.high == 6);
        QCOMPARE(values.counts(bins).outside, static_cast<std::size_t>(1000 / oneIn));
    }

    void wholeNumbersGetWholeBins() {
        QuantityValues jets(withColumn(cellsOf(200, [](int i) { return i < 190 ? 0 : i % 5; })), "x");
        for (const std::optional<int> count : {std::optional<int>(), std::optional(37)})
            QVERIFY(jets.bins({}, count) == Bins({{{-0.5, 4.5}}, 5}));
        QCOMPARE(jets.counts(jets.bins({}, {})).inside.counts(), std::vector<double>({192, 2, 2, 2, 2}));
        QuantityValues hits(withColumn(cellsOf(1000, [](int i) { return i; })), "x");
        const std::vector<double> counts = hits.counts(hits.bins({}, {})).inside.counts();
        QVERIFY(counts.size() > 10 && std::ranges::count(counts, counts.front()) == std::ssize(counts));
    }

    void oneValueAndValuesOnEdgesAreCounted() {
        QuantityValues same(withColumn(cellsOf(30, [](int) { return 0.3; })), "x");
        QCOMPARE(std::ranges::max(same.counts(same.bins({}, {})).inside.counts()), 30.0);
        QuantityValues tenths(withColumn(cellsOf(11, [](int i) { return i / 10.0; })), "x");
        QCOMPARE(tenths.counts({{{0, 1}}, 10}).inside.counts(),
                 std::vector<double>({1, 1, 1, 1, 1, 1, 1, 1, 1, 2}));
    }

    void anEdgeAtZeroIsZero() {
        QuantityValues zeros(withColumn(cellsOf(5, [](int) { return 0; })), "x");
        for (int below = 1; below < 60; ++below) {
            const Bins bins = BinGrid{0, 0.1}.over({-0.1 * below, 2.4});
            QCOMPARE(bins.roundEdges().at(below), 0.0);
            QVERIFY(bins.roundEdges().at(below + 3) == 0.3 &&
                    zeros.counts(bins).inside.counts().at(below) == 5);
        }
    }

    void textGetsABarForEachValueThatACutCanKeep() {
        const EventStudy study = withColumn({"GG", "mu+", "GG", "", "E", "it's", "or", "007"});
        QuantityValues values(study, "x");
        QCOMPARE(values.texts(), std::vector<std::string>({"007", "E", "GG", "it's", "mu+", "or"}));
        const QuantityCounts counts = values.counts(values.bins({}, {}));
        QCOMPARE(counts.missing, 1U);
        for (std::size_t bar = 0; bar < values.texts().size(); ++bar) {
            const Cut cut = cutOnTexts("x", {&values.texts()[bar], 1}, study.table());
            QCOMPARE(static_cast<double>(withCuts(study, {&cut, 1}).size()), counts.inside.counts()[bar]);
        }
        QuantityValues numbers(withColumn({"1.5", "n/a", "2.5", "2"}), "x");
        QVERIFY(numbers.texts().empty() && numbers.counts(numbers.bins({}, {})).missing == 1);
    }

    void whatHasNoHistogramIsRefusedWithItsReason() {
        const EventStudy study = withColumn({"GG", "GT"});
        for (const auto& [expression, reason] : {std::pair{"pt>5", "a condition"},
                                                 {"pt3", "particle 3"},
                                                 {"ptt", "total_pt"},
                                                 {"x+1", "one number"},
                                                 {"sqrt(-pt)", "in no event"},
                                                 {"pt+30deg", "30deg"}})
            VERIFY_CONTAINS(refusalOf([&, typed = expression] { QuantityValues(study, typed); }), reason);
    }

    void boundsAreInTheUnitOfTheHistogram() {
        const EventStudy study = withColumn({"20000", "40000"}, "x [MeV]");
        const auto boundsIn = [&](const char* text) {
            QStringList found;
            for (const Bound& bound : boundsOf(parseCutsWithColumns(text).front(), study.table()))
                found << QString::fromStdString(cutExpression(bound.cut()));
            return found.join(' ');
        };
        QCOMPARE(QuantityValues(study, "x").unit(), "MeV");
        QCOMPARE(QuantityValues(study, "x+pt1").unit(), "GeV");
        QCOMPARE(QuantityValues(study, "pt1*pt2").unit(), "GeV²");
        QCOMPARE(boundsIn("x>30 GeV"), "x>30000");
        QCOMPARE(boundsIn("-1<=phi1-phi2<2"), "phi1-phi2>=-1 phi1-phi2<2");
        QCOMPARE(boundsIn("pt1>pt2") + boundsIn("pt1>1 or pt2>1") + boundsIn("x==5"), "");
        QVERIFY(isSameExpression("abs(ETA_1)", "|η1|", study.table()) &&
                !isSameExpression("pt", "pt1", study.table()));
        QCOMPARE(expressionCutOn(parseCutsWithColumns("not (3 < pt1+pt2 or x>1)").front()), "pt1+pt2");
    }

    void aMovedBoundKeepsWhatItsFormulaKeeps() {
        const EventStudy study = withColumn(cellsOf(300, [](int i) { return i * 100; }), "x [MeV]");
        EventHistograms events(study);
        for (const QString form :
             {"sqrt(px)<%1", "%1>=total_pt/3", "x>=%1 GeV", "max(pz)-phi>%1", "M12>%1"}) {
            for (const double value : {1.0, 3.0, 2.0}) {
                const std::string formula = form.arg(value).toStdString();
                events.setCuts(parseCutsWithColumns(formula));
                QCOMPARE(std::ssize(events.kept()),
                         std::ranges::count(formulaResults(formula, study, 0, study.size()), 1.0));
            }
        }
    }

    void eachCutIsJudgedByTheFitsWithAndWithoutIt() {
        SKIP_WITHOUT_SHARED("data/dimuon-Jpsi.csv");
        const QByteArray text = contentsOf(sharedPath("data/dimuon-Jpsi.csv"));
        EventHistograms events(studyOf(text, {.keptColumns = {"Type"}}));
        const FitRequest request{.window = {2.6, 3.6}};
        events.setCuts(parseCutsWithColumns("phi1>-1.5"));
        const PeakFit without = events.fit(0, request);
        events.setCuts(parseCutsWithColumns("Type==GG and phi1>-1.5 and pt<1000"));
        const std::vector<CutEffect> effects = cutEffects(events, request);
        QCOMPARE(effects.size(), 3U);
        VERIFY_RELATIVE(effects[0].without.value_or(0),
                        without.peak.value_or(Peak()).signal / std::sqrt(without.events), 1e-3);
        for (const auto& [place, verdict] : {std::pair{0, "helps"}, {1, "does harm"}, {2, "changes little"}})
            VERIFY_CONTAINS(QString::fromStdString(cutEffectMessage(effects[place]).english()), verdict);
    }

    void aFirstFitLiesAroundItsPeak() {
        for (const Decay& decay : allDecays()) {
            const auto events = prepareEvents({.source = Simulation{std::string(decay.parent)}}).events;
            const PeakFit& fit =
                events->fit(0, narrowedToPeak(*events, suggestedFit(*events, events->massRange())));
            QVERIFY2(fit.request.window.high - fit.request.window.low < 15 * fit.fullWidth(),
                     decay.parent.data());
        }
    }
};

REGISTER_TEST(QuantityHistogramsTest)
#include "test_quantity_histograms.moc"
