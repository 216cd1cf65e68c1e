#include "core/events/fit_report.h"
#include "core/kinematics/random.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

#include <Eigen/LU>

#include <numbers>

using namespace invmass;
using namespace invmass::test;

class PeakFitTest : public QObject {
    Q_OBJECT

    static constexpr Range window{2, 4};
    static constexpr double trueMass = 3.1;
    static constexpr double trueWidth = 0.08;

    /// Each mass is in the window, and from the peak with the chance `share`, or else from a falling line.
    static std::vector<double> sample(PeakShape shape, std::size_t count, double share, Random& random) {
        std::vector<double> masses;
        while (masses.size() < count) {
            const bool isSignal = random.uniform(0, 1) < share;
            double mass = 0;
            while (!window.contains(mass)) {
                if (!isSignal)
                    mass = 5 - 3 * std::sqrt(random.uniform(0, 1));
                else if (shape == PeakShape::Gauss)
                    mass = trueMass + trueWidth * random.gaussian();
                else
                    mass = trueMass + trueWidth / 2 * std::tan(random.angle() / 2);
            }
            masses.push_back(mass);
        }
        return masses;
    }

    /// −ln L by the definition, for mass, width, the peak's share and the line's slope.
    static double definedCost(PeakShape shape, const std::vector<double>& masses, const Eigen::Vector4d& at) {
        const auto profile = [&](double mass) {
            const double offset = mass - at[0];
            return shape == PeakShape::Gauss ? std::exp(-offset * offset / (2 * at[1] * at[1]))
                                             : 1 / (offset * offset + at[1] * at[1] / 4);
        };
        constexpr int steps = 4000;
        double area = 0;
        for (int step = 0; step < steps; ++step)
            area += profile(2 + 2 * (step + 0.5) / steps) * 2 / steps;
        double cost = 0;
        for (const double mass : masses)
            cost -= std::log(at[2] * profile(mass) / area + (1 - at[2]) * (1 + at[3] * (mass - 3)) / 2);
        return cost;
    }

private slots:
    void fitIsTheMaximumAndItsErrorsTheCurvature() {
        for (const PeakShape shape : {PeakShape::Gauss, PeakShape::BreitWigner}) {
            // The larger sample is fitted in cells.
            for (const std::size_t count : {600, 40'000}) {
                Random random(count);
                const std::vector<double> masses = sample(shape, count, 0.3, random);
                const Peak peak = fitPeak(masses, {shape, window}).peak.value_or(Peak{});
                const auto [left, right] = peak.background;
                const auto total = static_cast<double>(count);
                const Eigen::Vector4d at(peak.mass, peak.width, peak.signal / total,
                                         (right - left) / (right + left));
                const Eigen::Vector4d step = Eigen::Vector4d(0.01, 0.01, 0.05, 0.1) / std::sqrt(total);
                const Eigen::Matrix4d steps = step.asDiagonal();
                const auto cost = [&](const Eigen::Vector4d& move) {
                    return definedCost(shape, masses, at + move);
                };
                Eigen::Vector4d slope;
                Eigen::Matrix4d curvature;
                for (int i = 0; i < 4; ++i) {
                    const Eigen::Vector4d a = steps.col(i);
                    slope[i] = (cost(a) - cost(-a)) / (2 * step[i]);
                    for (int j = 0; j <= i; ++j) {
                        const Eigen::Vector4d b = steps.col(j);
                        curvature(i, j) = curvature(j, i) =
                            (cost(a + b) - cost(a - b) - cost(b - a) + cost(-a - b)) /
                            (4 * step[i] * step[j]);
                    }
                }
                const Eigen::Matrix4d covariance = curvature.inverse();
                VERIFY_WITHIN(std::sqrt(slope.dot(covariance * slope)), 0.0, 0.02);
                VERIFY_RELATIVE(peak.massError, std::sqrt(covariance(0, 0)), 0.005);
                VERIFY_RELATIVE(peak.widthError, std::sqrt(covariance(1, 1)), 0.005);
            }
        }
    }

    void errorsCoverTheTruth() {
        constexpr int trials = 400;
        for (const PeakShape shape : {PeakShape::Gauss, PeakShape::BreitWigner}) {
            Random random(5);
            Eigen::ArrayX2d pulls(trials, 2);
            for (int trial = 0; trial < trials; ++trial) {
                const Peak peak =
                    fitPeak(sample(shape, 1000, 0.35, random), {shape, window}).peak.value_or(Peak{});
                pulls.row(trial) << (peak.mass - trueMass) / peak.massError,
                    (peak.width - trueWidth) / peak.widthError;
            }
            // Each bound is three standard deviations for this many trials.
            for (const auto& pull : pulls.colwise()) {
                VERIFY_WITHIN((pull.abs() < 1).cast<double>().mean(), 0.683, 0.07);
                VERIFY_WITHIN((pull.abs() < 2).cast<double>().mean(), 0.954, 0.032);
            }
            VERIFY_WITHIN(pulls.col(0).mean(), 0.0, 0.15);
        }
    }

    void backgroundAloneRarelyGivesAPeak() {
        Random random(6);
        int peaks = 0;
        for (int trial = 0; trial < 200; ++trial)
            peaks +=
                fitPeak(sample(PeakShape::Gauss, 400, 0, random), {PeakShape::Gauss, window}).peak ? 1 : 0;
        VERIFY_WITHIN(peaks, 0, 2);
    }

    void fitWithoutAPeakSaysWhy() {
        using Problem = PeakFit::Problem;
        Random random(7);
        const auto problem = [](const std::vector<double>& masses, Range range) {
            const PeakFit fit = fitPeak(masses, {PeakShape::Gauss, range});
            return fit.peak || fitProblemText(fit).empty() ? Problem::None : fit.problem;
        };
        QCOMPARE(problem(sample(PeakShape::Gauss, 19, 1, random), window), Problem::TooFewEvents);
        QCOMPARE(problem(std::vector(100, 3.0), window), Problem::NoWidth);
        QCOMPARE(problem(sample(PeakShape::Gauss, 2000, 1, random), {2.5, 3.08}), Problem::PastTheWindow);
        VERIFY_CONTAINS(refusalOf([&] { problem({}, {3, 3}); }), "no range of masses");
    }

    void wrongModelIsCalledPoor() {
        Random random(8);
        const std::vector<double> masses = sample(PeakShape::BreitWigner, 20'000, 0.7, random);
        const PeakFit right = fitPeak(masses, {PeakShape::BreitWigner, window});
        VERIFY_WITHIN(right.misfit, 1.0, 0.8);
        VERIFY_RELATIVE(right.eventsIn(window), 20'000.0, 1e-4);
        QVERIFY(fitPeak(masses, {PeakShape::Gauss, window}).isPoor());
        // The events end within this window, which no straight line does.
        QVERIFY(fitPeak(masses, {PeakShape::BreitWigner, {1, 4}}).isPoor());
    }

    void valueIsWrittenToTheErrorsPlace() {
        QCOMPARE(measuredText(1.016591, 0.000587), "1.01659 ± 0.00059");
        QCOMPARE(measuredText(90.7, 0.0996), "90.70 ± 0.10");
        QCOMPARE(measuredText(1523.4, 131.2), "1523 ± 131");
    }

    /// The values are from SciPy's unbinned fits.
    void cmsPeaksAgreeWithSciPy() {
        SKIP_WITHOUT_SHARED("data");
        struct Case {
            const char* file;
            FitRequest request;
            double exact, error, width, massless;
        };
        for (const Case& one :
             {Case{"peakdata4.csv", {PeakShape::Gauss, {0.92, 1.10}}, 1.01659, 0.00059, 0.0121, 0.99345},
              {"dimuon-Jpsi.csv", {PeakShape::Gauss, {2.8, 3.4}}, 3.0975, 0.0086, 0.0471, 3.0894},
              {"Zmumu.csv", {PeakShape::BreitWigner, {70, 110}}, 90.756, 0.062, 3.72, 90.756}}) {
            EventHistograms events(EventStudy(std::make_shared<const EventTable>(
                readEventFile(sharedPath(QString("data/") + one.file).toStdU16String()))));
            const Peak exact = events.fit(0, one.request).peak.value_or(Peak{});
            VERIFY_WITHIN(exact.mass, one.exact, one.error / 5);
            VERIFY_RELATIVE(exact.massError, one.error, 0.02);
            VERIFY_WITHIN(exact.width, one.width, exact.widthError / 5);
            VERIFY_WITHIN(events.fit(1, one.request).peak.value_or(Peak{}).mass, one.massless, one.error / 5);
        }
    }
};

REGISTER_TEST(PeakFitTest)
#include "test_peak_fit.moc"
