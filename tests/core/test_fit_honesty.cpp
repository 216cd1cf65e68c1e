#include "core/events/study/fit_report.h"
#include "core/events/study/prepared_events.h"
#include "core/kinematics/random.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

/// Fits at the edges of the data, on curved backgrounds, and where there is no peak.
class FitHonestyTest : public QObject {
    Q_OBJECT

    using Draw = std::function<double()>;
    struct Kind {
        const char* name;
        int events;
        Draw draw;
        FitRequest request;
        double mass = 0;
    };
    static constexpr int trials = 200;
    static constexpr auto gauss = PeakShape::Gauss;
    Random m_random{20};

    Draw flat(double low, double high) {
        return [=, this] { return m_random.uniform(low, high); };
    }
    Draw bell(double mass, double width) {
        return [=, this] { return mass + width * m_random.gaussian(); };
    }
    /// tᵖ e^(−t/fall), with t the mass above `start`.
    Draw threshold(double start, int power, double fall) {
        return [=, this] {
            double mass = start;
            for (int i = 0; i <= power; ++i)
                mass -= fall * std::log(1 - m_random.uniform(0, 1));
            return mass;
        };
    }
    Draw mixed(double share, const Draw& first, const Draw& second) {
        return [=, this] { return m_random.uniform(0, 1) < share ? first() : second(); };
    }
    static PeakFit fitOf(const Kind& kind) {
        std::vector<double> masses(kind.events);
        std::ranges::generate(masses, kind.draw);
        return fitPeakWithinData(masses, kind.request);
    }
    static int peaksFound(const Kind& kind) {
        int peaks = 0;
        for (int trial = 0; trial < trials; ++trial)
            peaks += fitOf(kind).peak ? 1 : 0;
        qInfo("%s: a peak in %d of %d", kind.name, peaks, trials);
        return peaks;
    }

private slots:
    void massesScatterAsTheirErrorsSay() {
        for (const Kind& kind : {
                 Kind{"no background", 300, bell(3.1, 0.03), {gauss, {2.8, 3.4}}, 3.1},
                 {"a cut file", 1000, mixed(0.3, bell(1.86, 0.02), flat(1.75, 2)), {gauss, {1.4, 2.3}}, 1.86},
                 {"a wide window", 2000, mixed(0.04, bell(3.1, 0.01), flat(2, 5)), {gauss, {2, 5}}, 3.1},
                 {"a falling spectrum",
                  2000,
                  mixed(0.1, bell(3.1, 0.04), threshold(2, 0, 0.7)),
                  {gauss, {2, 5}, Background::Exponential},
                  3.1},
             }) {
            Eigen::ArrayXd pulls(trials);
            int poor = 0;
            for (double& pull : pulls) {
                const PeakFit fit = fitOf(kind);
                QVERIFY2(fit.peak, kind.name);
                const Peak peak = fit.peak.value_or(Peak{});
                pull = (peak.mass - kind.mass) / peak.massError;
                poor += fit.isPoor() ? 1 : 0;
            }
            VERIFY_WITHIN(std::sqrt(pulls.square().mean()), 1.0, 0.15);
            QVERIFY2(poor <= trials / 50, kind.name);
        }
    }

    /// docs/events.md has the rates that this and the next two tests print.
    void smoothSpectraHaveNoPeak() {
        const auto lorentz = PeakShape::BreitWigner;
        const Draw turningOn = [this, falling = threshold(8, 0, 3)] {
            double mass = falling();
            while (m_random.uniform(0, 1) * (1 + std::exp((9 - mass) / 0.3)) > 1)
                mass = falling();
            return mass;
        };
        for (const Kind& kind : {
                 Kind{"flat and cut", 500, flat(1.7, 2), {gauss, {1.4, 2.3}}},
                 {"falling", 500, threshold(2, 0, 0.5), {gauss, {2, 5}}},
                 {"falling, as it is fitted",
                  500,
                  threshold(2, 0, 0.5),
                  {gauss, {2, 5}, Background::Exponential}},
                 {"threshold", 500, threshold(1, 1, 0.1), {lorentz, {0.9, 1.6}}},
                 {"hump", 500, threshold(1, 2, 0.7), {gauss, {1, 6}}},
                 {"flat", 500, flat(8, 12), {gauss, {8, 12}}},
                 {"narrow threshold", 1000, threshold(0.987, 1, 0.03), {gauss, {0.95, 1.2}}},
                 {"hump where the Υ is", 3000, threshold(8, 2, 0.6), {gauss, {8, 12}}},
                 {"a trigger that turns on", 3000, turningOn, {gauss, {8, 12}}},
             })
            QVERIFY2(peaksFound(kind) <= trials / 100, kind.name);
    }

    void clearPeaksAreFitted() {
        const auto upsilons = [this](double width) {
            return mixed(0.65, bell(9.46, width), mixed(0.62, bell(10.02, width), bell(10.36, width)));
        };
        const Draw zBoson = [this] { return 91 + 2.5 * std::tan(m_random.uniform(-1.57, 1.57)); };
        for (const Kind& kind : {
                 Kind{"three merged", 1400, mixed(0.3, upsilons(0.25), flat(8, 12)), {gauss, {8, 12}}},
                 {"three merged, on an exponential",
                  1400,
                  mixed(0.3, upsilons(0.25), flat(8, 12)),
                  {gauss, {8, 12}, Background::Exponential}},
                 {"three apart", 2000, mixed(0.3, upsilons(0.18), flat(8, 12)), {gauss, {8, 12}}},
                 {"a quarter of the window", 1000, mixed(0.3, bell(10, 0.4), flat(8, 12)), {gauss, {8, 12}}},
                 {"a J/ψ in a tight window",
                  600,
                  mixed(0.4, bell(3.1, 0.06), flat(2.8, 3.4)),
                  {gauss, {2.8, 3.4}}},
                 {"few events", 100, mixed(0.6, bell(3.1, 0.04), flat(2.8, 3.4)), {gauss, {2.8, 3.4}}},
                 {"the wrong shape", 2000, mixed(0.9, zBoson, flat(70, 110)), {gauss, {70, 110}}},
                 {"on a threshold",
                  2000,
                  mixed(0.3, bell(1.02, 0.006), threshold(0.987, 1, 0.05)),
                  {gauss, {0.98, 1.1}}},
             })
            QVERIFY2(peaksFound(kind) >= trials - trials / 100, kind.name);
    }

    void aPeakThatNearlyFillsTheWindowIsMostlyFitted() {
        const Draw masses = mixed(0.4, bell(10, 0.6), flat(8, 12));
        QVERIFY(peaksFound({"a third of the window", 3000, masses, {gauss, {8, 12}}}) >= trials * 95 / 100);
    }

    void broadPeakOfFewEventsIsAWarning() {
        const auto warned = [](const Kind& kind) {
            int count = 0;
            for (int trial = 0; trial < trials; ++trial) {
                const PeakFit fit = fitOf(kind);
                count += !fit.peak || !fitWarnings({fit}).empty() ? 1 : 0;
            }
            return count;
        };
        QVERIFY(warned({"threshold", 70, threshold(1, 1, 0.1), {gauss, {0.9, 1.6}}}) >= trials * 99 / 100);
        QVERIFY(warned({"two Zs", 25, threshold(180, 1, 35), {gauss, {110, 700}}}) >= trials * 99 / 100);
        QVERIFY(warned({"J/ψ", 40, bell(3.1, 0.03), {gauss, {2.8, 3.4}}}) <= trials / 50);

        const PeakFit fit = fitOf({"", 90, bell(1, 0.06), {gauss, {0.5, 1.5}}});
        const auto warnings = fitWarnings({fit});
        QVERIFY(fit.peak && warnings.size() == 1);
        VERIFY_CONTAINS(QString::fromStdString(warnings[0].english()), "may be no peak");
    }

    void onlyAnAbruptEndNarrowsTheWindow() {
        const FitRequest request{gauss, {1.4, 2.3}};
        const PeakFit cut = fitOf({"", 5000, mixed(0.3, bell(1.86, 0.02), flat(1.7, 2)), request});
        VERIFY_WITHIN(cut.request.window.low, 1.7, 0.002);
        VERIFY_WITHIN(cut.request.window.high, 2.0, 0.002);
        QVERIFY(cut.answers(request));
        VERIFY_CONTAINS(QString::fromStdString(narrowedFitMessage(cut).english()), "end abruptly");
        for (const int events : {100, 5000})
            QVERIFY(fitOf({"", events, bell(1.86, 0.02), request}).request == request);
    }

    void topOfATruePeakIsNoHump() {
        const Peak peak = fitOf({"", 3000, bell(3.1, 0.03), {gauss, {3.04, 3.16}}}).peak.value_or(Peak{});
        VERIFY_WITHIN(peak.mass, 3.1, 4 * peak.massError);
    }

    void simulatedZFitsItsOwnShape() {
        const MassFits fits =
            prepareEvents({.source = Simulation{"Z"}, .fit = FitRequest{PeakShape::BreitWigner, {60, 120}}})
                .fits;
        const PeakFit fit = fits[0].value_or(PeakFit());
        QVERIFY(fit.peak && fitWarnings(fits).empty());
        VERIFY_WITHIN(fit.request.window.low, 91.1879 - 5 * 2.4955, 1.0);
        VERIFY_WITHIN(fit.request.window.high, 91.1879 + 5 * 2.4955, 1.0);
    }

    void threePeaksUnderOneCurveAreAWarning() {
        const Draw states = mixed(0.6, bell(9.46, 0.1), mixed(0.6, bell(10.02, 0.1), bell(10.36, 0.1)));
        const auto warnings =
            fitWarnings({fitOf({"", 3000, mixed(0.5, states, flat(8, 12)), {gauss, {8.5, 11.5}}})});
        QCOMPARE(warnings.size(), 1U);
        VERIFY_CONTAINS(QString::fromStdString(warnings[0].english()), "does not describe");
    }

    void exponentialIsTheOneDrawn() {
        const PeakFit fit = fitOf({"",
                                   50'000,
                                   mixed(0.05, bell(3.1, 0.04), threshold(2, 0, 0.7)),
                                   {gauss, {2, 5}, Background::Exponential}});
        VERIFY_RELATIVE(1 / std::log(fit.backgroundAt(3) / fit.backgroundAt(4)), 0.7, 0.02);
        VERIFY_RELATIVE(fit.eventsIn({2, 5}), static_cast<double>(fit.events), 1e-4);
    }
};

REGISTER_TEST(FitHonestyTest)
#include "test_fit_honesty.moc"
