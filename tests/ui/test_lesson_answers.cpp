#include "core/series/orders.h"
#include "core/series/pairs.h"
#include "core/series/published.h"
#include "core/text/number_parser.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/scene/expression.h"
#include "ui/scene/parameters.h"
#include "ui/storage/lesson_numbers.h"

using namespace invmass;
using namespace invmass::test;

namespace {

/// A lesson's scene, and what its window shows, at one moment.
struct Moment {
    explicit Moment(WindowDriver& user)
        : scene(user.scene()), system(scene.physics.system()), e(scene.physics.expansion()),
          figure(user.plots().figure()) {}

    [[nodiscard]] double live(const QString& name) const {
        const Expression number(name, scene.physics.count());
        const double value = number.valueIn(Reading(scene));
        return number.quantity() == Quantity::Angle ? degreesFromRadians(value) : value;
    }
    /// The numbers in the legend of the first plot's curve, such as a fit's mass and its error.
    [[nodiscard]] std::vector<double> legendNumbers(const QString& key) const {
        std::vector<double> numbers;
        for (const QString& word :
             std::ranges::find(figure.panels[0].series, key, &Series::key)->label.split(' ')) {
            if (word.toDouble() > 0)
                numbers.push_back(word.toDouble());
        }
        return numbers;
    }
    /// Of a histogram in the first plot: the mean of the masses in sight, GeV.
    [[nodiscard]] double meanMass(const QString& key) const {
        QPointF sums;
        for (const QPointF point : std::ranges::find(figure.panels[0].series, key, &Series::key)->points)
            sums += {point.x() * point.y(), point.y()};
        return sums.x() / sums.y();
    }

    Scene scene;
    System system;
    Expansion e;
    Figure figure;
};

bool isAbout(double value, double expected, double share = 0.15) {
    return std::abs(value - expected) <= share * std::abs(expected);
}

bool isSame(double value, double expected) {
    return isAbout(value, expected, 1e-9);
}

/// For each choice of a lesson's question, whether the numbers before (a) and after (b) bear it out.
using Claims = std::vector<bool> (*)(const Moment& a, const Moment& b);

Claims claimsOf(const QString& lesson) {
    using Truths = std::vector<bool>;
    using M = const Moment&;
    static const std::map<QString, Claims> claims{
        {"invariant-mass",
         [](M a, M b) {
             return Truths{b.e.mExact == 0, isSame(b.e.mExact, a.e.mExact), isSame(b.e.mExact, 2)};
         }},
        {"boost",
         [](M a, M b) {
             return Truths{b.e.mExact > 1.001 * a.e.mExact,
                           isSame(b.e.mExact, a.e.mExact) && b.live("energy_sum") > 2 * a.live("energy_sum"),
                           b.e.mExact < 0.999 * a.e.mExact};
         }},
        {"fixed-target",
         [](M a, M b) {
             const double gain = b.e.mExact / a.e.mExact;
             return Truths{isAbout(gain, 1), isAbout(gain, 2),
                           gain > 4 && isAbout(b.live("energy_sum"), 2 * a.live("energy_sum"))};
         }},
        {"massless-formula",
         [](M a, M b) {
             const double error = b.live("error0");
             return Truths{std::round(100 * error) == 1 && isAbout(a.live("error0"), 0.25, 0.02),
                           isAbout(error, 0.05), isAbout(error, 0.25)};
         }},
        {"z-to-muons",
         [](M, M b) {
             return Truths{b.live("error0") < 1e-4, isAbout(b.live("error0"), 0.03, 0.7),
                           b.live("error0") > 0.5};
         }},
        {"phi-to-kaons",
         [](M a, M b) {
             return Truths{isAbout(b.e.order[0], 1.02), isAbout(b.e.order[0], 0.51),
                           isSame(b.e.order[0], a.e.order[0]) && isAbout(b.live("m_over_e"), 0.01)};
         }},
        {"collider-coordinates",
         [](M a, M b) {
             return Truths{isSame(b.live("pt"), a.live("pt")), isSame(b.live("pt"), 5),
                           isSame(b.live("pt"), a.live("pt") / 2)};
         }},
        {"decay-angle",
         [](M a, M b) {
             const bool exactStays = isSame(b.e.mExact, a.e.mExact);
             const bool masslessFalls = b.e.order[0] < 0.9 * a.e.order[0];
             return Truths{exactStays && masslessFalls, exactStays && !masslessFalls,
                           !exactStays && masslessFalls};
         }},
        {"pion-decay",
         [](M, M b) {
             const double ratio = b.system[0].momentum / b.system[1].momentum;
             return Truths{ratio > 1.001, ratio < 0.999,
                           isSame(ratio, 1) && isSame(b.system[0].momentum, 0.0297921409099)};
         }},
        {"antiproton",
         [](M a, M) {
             const auto opensAt = [&](double kinetic) {
                 Scene scene = a.scene;
                 setValue(scene, 0, &ParticleSpec::value, kinetic);
                 return isAbout(scene.physics.expansion().mExact, 4 * a.system[1].mass, 1e-3);
             };
             return Truths{opensAt(1.88), opensAt(5.63), opensAt(3.75)};
         }},
        {"centre-of-mass",
         [](M a, M b) {
             const double energy = b.live("energy_sum");
             return Truths{isSame(energy, b.e.mExact) && b.live("total_p") < 1e-12,
                           isAbout(energy, a.live("energy_sum")), energy < 0.1};
         }},
        {"dalitz",
         [](M a, M b) {
             const auto squared = [](M at, int pair) {
                 return pairMasses(at.system)[pair].expansion.msqExact;
             };
             const bool staysAcross = isSame(squared(b, 0), squared(a, 0));
             return Truths{staysAcross && isSame(squared(b, 2), squared(a, 2)),
                           staysAcross && squared(b, 2) > 2 * squared(a, 2), !staysAcross};
         }},
        {"three-particles",
         [](M a, M b) {
             int changed = 0;
             for (int pair = 0; pair < 3; ++pair)
                 changed += static_cast<int>(pairMasses(a.system)[pair].expansion.term[0] !=
                                             pairMasses(b.system)[pair].expansion.term[0]);
             return Truths{changed == 1, changed == 2, changed == 3};
         }},
        {"higgs-to-four-leptons",
         [](M a, M b) {
             return Truths{isSame(b.e.mExact, a.e.mExact),
                           b.e.mExact<0.95 * a.e.mExact, b.e.mExact> 1.05 * a.e.mExact};
         }},
        {"moving-peak",
         [](M a, M b) {
             const auto shift = [](M one) { return one.meanMass("exact") - one.meanMass("order0"); };
             const double left = shift(b) / shift(a);
             return Truths{left < 0.1, isAbout(left, 0.5), isAbout(left, 1, 0.05)};
         }},
        {"measure-a-peak",
         [](M a, M b) {
             const double gain = b.legendNumbers("exact").at(1) / a.legendNumbers("exact").at(1);
             return Truths{isAbout(gain, 1), isAbout(gain, 2), isAbout(gain, 4)};
         }},
        {"formula",
         [](M a, M b) {
             return Truths{b.e.term[0] > a.e.term[0],
                           b.e.term[0] < 0.9 * a.e.term[0] && b.e.msqExact > a.e.msqExact,
                           isSame(b.e.term[0], a.e.term[0])};
         }},
        {"whose-mass",
         [](M a, M b) {
             const double share = b.live("share2");
             return Truths{share<0.4, isAbout(share, 0.5), share> 0.6 && a.live("share2") < 0.5 &&
                           b.system[1].massRatio() < b.system[0].massRatio()};
         }},
        {"slopes",
         [](M a, M b) {
             const double fall = a.e.term[2] / b.e.term[2];
             return Truths{isAbout(fall, 10), isAbout(fall, 40), isAbout(fall, 1e4, 0.02)};
         }},
        {"top-pair",
         [](M a, M b) {
             const double error = b.live("error2");
             return Truths{error < 0.01 && isAbout(a.live("error2"), 0.34, 0.02) &&
                               isAbout(b.system[0].energy, 2 * a.system[0].energy, 0.01),
                           isAbout(error, 0.04), isAbout(error, 0.17)};
         }},
        {"orders",
         [](M, M b) {
             const double error = seriesOrders(b.system, b.e).back().error;
             return Truths{error<1e-6, isAbout(error, 0.01), error> 0.5};
         }},
        {"validity",
         [](M a, M b) {
             const double fall = a.live("limit0") / b.live("limit0");
             return Truths{isAbout(fall, 3), isAbout(fall, 10), isAbout(fall, 100)};
         }},
        {"flat-in-eta",
         [](M a, M b) {
             return Truths{b.e.term[1] > 1.001 * a.e.term[1], isSame(b.e.term[1], a.e.term[1]),
                           b.e.term[1] < 0.999 * a.e.term[1]};
         }},
        {"rapidity",
         [](M a, M b) {
             const bool etaStays = a.live("eta") == b.live("eta");
             return Truths{etaStays && a.live("y") < b.live("y") && b.live("y") < b.live("eta"),
                           b.live("eta") > a.live("eta"), etaStays && a.live("y") == b.live("y")};
         }},
        {"two-sources",
         [](M a, M b) {
             const double rise = b.live("msq_term1_surd") - a.live("msq_term1_surd");
             const double other = b.live("msq_term1_rapidity") - a.live("msq_term1_rapidity");
             return Truths{isSame(other, -rise) && isAbout(rise, a.live("msq_term1_surd"), 0.25),
                           isAbout(other + rise, rise), isSame(other, rise)};
         }},
        {"five-particles",
         [](M, M b) {
             const double ratio = pairwiseCorrection(b.system).total() / b.e.term[1];
             return Truths{ratio > 1.001, isSame(ratio, 1), ratio < 0.999};
         }},
        {"erratum",
         [](M, M b) {
             const std::array terms{b.e.term[0], b.e.term[2], publishedSeries(b.system, b.e).term2};
             const double highest = std::ranges::max(terms);
             return Truths{terms[0] == highest, terms[1] == highest, terms[2] == highest};
         }},
    };
    return claims.at(lesson);
}

} // namespace

class LessonAnswersTest : public QObject {
    Q_OBJECT

private slots:
    void theNumbersBearOutTheRightChoiceAlone_data() {
        QTest::addColumn<int>("index");
        int index = 0;
        for (const Lesson& lesson : builtInCourse()->lessons)
            QTest::newRow(qPrintable(lesson.name)) << index++;
    }
    void theNumbersBearOutTheRightChoiceAlone() {
        QFETCH(int, index);
        const Lesson& lesson = builtInCourse()->lessons.at(index);
        const Question question = lesson.scene.lesson.question.value_or(Question());
        const Question::Move move = question.move.value_or(Question::Move());
        WindowDriver user({lesson.scene, {}, builtInCourse(), index});
        const Moment before(user);
        for (const Panel& panel : before.figure.panels) {
            for (const Series& series : panel.series)
                QVERIFY(!(panel.marker || panel.map) || series.points.size() <= 1);
        }
        QVERIFY(!user.find("question-why").isVisible());

        user.click(QString("choice%1").arg(question.answer + 1));
        user.press(Qt::Key_PageDown);
        QVERIFY(user.label("question-verdict").startsWith("Right: "));
        QVERIFY(user.find("question-why").isVisible() && user.find("question").hasFocus());
        VERIFY_WITHIN(parameterOf(user.scene(), move.slider).value, move.to, 1e-12);

        std::vector<bool> expected(question.choices.size());
        expected.at(question.answer) = true;
        QVERIFY(claimsOf(lesson.name)(before, Moment(user)) == expected);

        user.press(Qt::Key_Left);
        QVERIFY(user.find(move.slider + "-slider").hasFocus());
    }
};

REGISTER_TEST(LessonAnswersTest)
#include "test_lesson_answers.moc"
