#include "tests/ui/lesson_claims.h"
#include "tests/ui/lessons.h"
#include "tests/ui/window_driver.h"
#include "ui/scene/slide.h"
#include "ui/storage/lesson_numbers.h"

using namespace invmass;
using namespace invmass::test;

/// Each built-in question, answered in the window, and all that it says held against the definitions.
class LessonAnswersTest : public QObject {
    Q_OBJECT

    static Claims claimsOfLesson(const QString& name) {
        const Scene start = builtInLesson(name).scene;
        return claimsOf(name, LessonCase(start), LessonCase(answeredScene(start)));
    }

private slots:
    void initTestCase_data() { addLessonRows(); }

    void theNumbersBearOutTheRightChoiceAloneAndEachReply() {
        QFETCH_GLOBAL(QString, name);
        const Question question = builtInLesson(name).scene.lesson.question.value_or(Question());
        const Claims claims = claimsOfLesson(name);
        std::vector<bool> expected(question.choices.size());
        expected.at(question.answer) = true;
        QCOMPARE(claims.choices, expected);
        QCOMPARE(claims.replies, std::vector(question.choices.size() - 1, true));
        QCOMPARE(std::ranges::count(claims.reason, false), 0);
    }

    void everyNumberInTheTextsIsAComputedOne() {
        QFETCH_GLOBAL(QString, name);
        const Scene start = builtInLesson(name).scene;
        const Question question = shownQuestion(start);
        const QStringList texts = QStringList{shownNotes(start.lesson.notes, start), question.ask,
                                              question.why, start.lesson.task} +
                                  question.choices + question.feedback;
        const std::vector<double> computed = claimsOfLesson(name).numbers;
        const std::vector<QuotedNumber> quoted = numbersIn(texts.join('\n'));
        QVERIFY(!quoted.empty());
        for (const QuotedNumber& number : quoted)
            QVERIFY2(std::ranges::any_of(computed, [&](double value) { return number.is(value); }),
                     qPrintable(number.text));
    }

    void eachChoiceGetsItsOwnReplyAndTheReasonStays() {
        QFETCH_GLOBAL(QString, name);
        WindowDriver user(builtInLesson(name));
        const Question question = shownQuestion(user.scene());
        const Question::Move move = question.move.value_or(Question::Move());
        QCOMPARE(QStringList(question.feedback).removeDuplicates(), 0);
        for (int choice = 0; choice < question.choices.size(); ++choice) {
            user.press(Qt::Key_R, Qt::ControlModifier);
            QVERIFY(!user.find("question-why").isVisible());
            user.click(QString("choice%1").arg(choice + 1));
            user.press(Qt::Key_PageDown);
            VERIFY_WITHIN(parameterOf(user.scene(), move.slider).value, move.to, 1e-12);
            QVERIFY(user.find("question-why").isVisible() && user.find("question").hasFocus());
            QCOMPARE(user.label("question-verdict").startsWith("Right: "), choice == question.answer);
            QCOMPARE(user.find("question-feedback").isVisible(), choice != question.answer);
            for (const Qt::Key end : {Qt::Key_Home, Qt::Key_End}) {
                user.press(end);
                QVERIFY(user.find(move.slider + "-slider").hasFocus());
                QCOMPARE(user.label("question-why"), question.why);
                QCOMPARE(user.label("question-feedback"), question.feedback.at(choice));
            }
        }
    }

    void theRightChoiceDoesNotStandOut() {
        QFETCH_GLOBAL(QString, name);
        Question question = builtInLesson(name).scene.lesson.question.value_or(Question());
        const QString right = question.choices.takeAt(question.answer);
        const auto [shortest, longest] = std::ranges::minmax(question.choices, {}, &QString::size);
        constexpr int shortWord = 5; // characters
        QVERIFY(right.size() >= shortest.size() - shortWord && right.size() <= longest.size() + shortWord);
        QVERIFY(!right.contains(", "));
    }
};

REGISTER_TEST(LessonAnswersTest)
#include "test_lesson_answers.moc"
