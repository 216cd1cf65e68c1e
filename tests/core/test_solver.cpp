#include "core/analysis/solver.h"
#include "tests/support/testing.h"

#include <numbers>

using namespace invmass;

class SolverTest : public QObject {
    Q_OBJECT

    static constexpr Search wide{1, {{-4, 4}}, {-20, 20}};

private slots:
    void theNearestComesFirst() {
        const Solutions found = solve([](double x) { return std::sin(x); }, 0.5, {2, {{-4, 4}}, {-7, 7}});
        QCOMPARE(found.places.size(), 5U);
        VERIFY_RELATIVE(found.places[0], 5 * std::numbers::pi / 6, 1e-15);
        VERIFY_RELATIVE(found.places[1], std::numbers::pi / 6, 1e-15);
        VERIFY_WITHIN(found.reached.value_or(Range()).low, -1.0, 1e-14);
    }

    void solutionsFarOffTheTrackAreFound() {
        for (const double place : {3e-9, 7e11}) {
            const Solutions found = solve([](double x) { return std::sqrt(x); }, std::sqrt(place),
                                          {2, {{1, 25}, true}, {0, 1e12}});
            QCOMPARE(found.places.size(), 1U);
            VERIFY_RELATIVE(found.places[0], place, 1e-15);
        }
    }

    void twoCloseTogetherOrOneThatTouches() {
        const auto bowl = [](double x) { return 1 + std::pow(x - 2.3456, 2); };
        const Solutions close = solve(bowl, 1 + 1e-10, wide);
        QCOMPARE(close.places.size(), 2U);
        VERIFY_WITHIN(close.places[0], 2.34559, 1e-10);
        const Solutions touching = solve(bowl, 1, wide);
        QCOMPARE(touching.places.size(), 1U);
        VERIFY_WITHIN(touching.places[0], 2.3456, 1e-7);
        const Solutions none = solve(bowl, 0.5, wide);
        QVERIFY(none.places.empty());
        VERIFY_RELATIVE(none.reached.value_or(Range()).low, 1.0, 1e-14);
    }

    void aKinkOrAnEndThatTouchesIsASolution() {
        for (const double kink : {-1.0051837, 0.0, 1e-5, 17.3}) {
            for (const double height : {0.0, 180.0}) {
                // With noise in the last digits, as a sum of momenta has.
                const auto vee = [=](double x) { return height - std::hypot(5 * (x - kink), 1e-15); };
                const Solutions found = solve(vee, height, wide);
                QCOMPARE(found.places.size(), 1U);
                VERIFY_WITHIN(found.places[0], kink, 1e-11);
                QVERIFY(solve(vee, height + 1e-9, wide).places.empty());
            }
        }
        const auto root = [](double x) { return std::sqrt(2 - x * x); };
        VERIFY_RELATIVE(solve(root, 0, wide).places.at(0), std::numbers::sqrt2, 1e-15);
    }

    void gapsAndJumpsAreNoSolutions() {
        QVERIFY(solve([](double x) { return x < 2.1 ? 1 : 3; }, 2, wide).places.empty());
        QVERIFY(solve([](double x) { return std::abs(x) < 0.3 ? NAN : x; }, 0.1, wide).places.empty());
        const Solutions atEdge = solve([](double x) { return std::sqrt(x - 0.123); }, 1e-4, wide);
        VERIFY_RELATIVE(atEdge.places.at(0), 0.12300001, 1e-15);
        QVERIFY(!solve([](double) { return NAN; }, 1, wide).reached);
    }

    void aValueThatIsOnlyApproachedIsNotReached() {
        const auto speed = [](double p) { return p / std::hypot(p, 1); };
        const Search momenta{2, {{0.2, 25}, true}, {0, 1e12}};
        QVERIFY(solve(speed, 1, momenta).places.empty());
        QVERIFY(solve(speed, 0, momenta).places == std::vector{0.0});
    }

    void whatDoesNotChangeStaysWhereItIs() {
        const auto one = [](double x) { return std::pow(std::sin(x), 2) + std::pow(std::cos(x), 2); };
        QVERIFY(solve(one, 1, wide).places == std::vector{1.0});
        QVERIFY(solve(one, 2, wide).isConstant());
    }
};

REGISTER_TEST(SolverTest)
#include "test_solver.moc"
