#include "core/kinematics/spec_parser.h"
#include "tests/support/scratch.h"
#include "tests/ui/lessons.h"
#include "tests/ui/menu_driver.h"
#include "tests/ui/scenes.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/window/scene_files.h"
#include "ui/window/window_keeper.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileDialog>
#include <QFileOpenEvent>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTabBar>

using namespace invmass;
using namespace invmass::test;

class LanguagesTest : public QObject {
    Q_OBJECT

    /// With the mouse, and then until the window of that language stands.
    static void chooseInMenu(const WindowKeeper& keeper, const QString& name) {
        QMenuBar* bar = keeper.window().menuBar();
        auto* menu = bar->findChild<QMenu*>("language-menu");
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(menu->menuAction()).center());
        for (QAction* action : menu->actions()) {
            if (action->text() == name)
                clickItem(*menu, action);
        }
        for (int pass = 0; pass < 3; ++pass)
            QCoreApplication::processEvents();
    }

    /// The text of a widget that has less room than its text needs.
    static QString clippedText(const QWidget& widget) {
        const bool isNarrow = widget.width() < widget.sizeHint().width();
        const bool juts = widget.geometry().right() >= widget.parentWidget()->width();
        if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
            return isNarrow || juts ? button->text() : QString();
        if (const auto* tabs = qobject_cast<const QTabBar*>(&widget))
            return isNarrow || juts ? tabs->tabText(0) : QString();
        if (const auto* label = qobject_cast<const MathLabel*>(&widget))
            return juts || widget.width() < widget.minimumSizeHint().width() ? label->text() : QString();
        if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
            const int needed = box->fontMetrics().horizontalAdvance(box->currentText()) + box->height();
            return juts || box->width() < needed ? box->currentText() : QString();
        }
        return {};
    }

private slots:
    void cleanup() {
        setLanguage("en");
        QSettings().clear();
    }

    void theCoresMessagesAreTranslatedPartByPart() {
        setLanguage("de");
        try {
            parseParticleSpec("m=2,E=1");
            QFAIL("it was accepted");
        } catch (const InputError& error) {
            QCOMPARE(error.what(),
                     R"(particle "m=2,E=1": E = 1 GeV is below the mass, m = 2 GeV; E must be at least m)");
            VERIFY_CONTAINS(translated(error.message()),
                            R"(Teilchen "m=2,E=1": E = 1 GeV liegt unter der Masse, m = 2 GeV)");
        }
    }

    void whatTheUserWroteIsNeverTranslated() {
        setLanguage("de");
        const Message refusal = phrase("daughter %1: %2");
        QCOMPARE(translated(refusal.arg("muon", phrase("muon"))), "Tochterteilchen muon: Myon");
        QCOMPARE(translated(refusal.arg("%2", "1,234 %1")), "Tochterteilchen %2: 1,234 %1");
        QCOMPARE(translated(messageOf(InputError("the mass"))), "the mass");
        QCOMPARE(translated(phrase("no translator has seen %1").arg(7)), "no translator has seen 7");
    }

    void aPluralFollowsItsCount() {
        const auto saved = [](std::size_t count) {
            return translated(plural("Saved %n frame.", "Saved %n frames.", count));
        };
        QCOMPARE(saved(1), "Saved 1 frame.");
        QCOMPARE(saved(0), "Saved 0 frames.");
        setLanguage("de");
        QCOMPARE(saved(1), "1 Bild gespeichert.");
        QCOMPARE(saved(2), "2 Bilder gespeichert.");
        setLanguage("es");
        QCOMPARE(saved(1), "Se ha guardado 1 fotograma.");
        QCOMPARE(saved(50), "Se han guardado 50 fotogramas.");
    }

    void everyShortcutWorksInEveryLanguage() {
        QStringList english;
        for (const QString& code : languageCodes()) {
            setLanguage(code);
            WindowDriver user;
            user.press(Qt::Key_L, Qt::ControlModifier); // the keys for lessons need one
            const QList<QAction*> actions = user.window().actions();
            const QAction* triggered = nullptr;
            for (QAction* action : actions) {
                action->disconnect();
                action->setEnabled(true);
                connect(action, &QAction::triggered, this, [&triggered, action] { triggered = action; });
            }
            QStringList shortcuts;
            for (const QAction* action : actions) {
                shortcuts << QKeySequence::listToString(action->shortcuts());
                for (const QKeySequence& keys : action->shortcuts()) {
                    if (keys.isEmpty())
                        continue;
                    triggered = nullptr;
                    user.window().setFocus();
                    user.press(keys[0].key(), keys[0].keyboardModifiers());
                    QVERIFY2(triggered == action, qUtf8Printable(code + ": " + action->text()));
                }
            }
            if (code == "en")
                english = shortcuts;
            QCOMPARE(shortcuts, english);
        }
        QVERIFY(english.contains("Ctrl+Shift+O"));
    }

    void theHelpPagesNameForAKeyIsOnlyAName() {
        setLanguage("es");
        VERIFY_CONTAINS(translatedPage("<td>Ctrl+Shift+O</td>"), "+Mayús+O");
        WindowDriver user;
        user.press(Qt::Key_O, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) != nullptr);
    }

    void theSystemsLanguageHoldsUntilOneIsChosen() {
        QCOMPARE(preferredLanguage({"de_AT"}), "de");
        QCOMPARE(preferredLanguage({"es_MX"}), "es");
        QCOMPARE(preferredLanguage({"ja_JP"}), "en");
        QSettings().setValue("language", "en");
        QCOMPARE(preferredLanguage({"de_AT"}), "en");
    }

    void theRegionalFormatDoesNotChooseTheLanguage() {
        SKIP_ON_WINDOWS("the language is not set by variables");
        for (const char* variable : {"LANGUAGE", "LC_ALL", "LC_MESSAGES"})
            qunsetenv(variable);
        qputenv("LANG", "es_MX.UTF-8");
        qputenv("LC_NUMERIC", "de_DE.UTF-8");
        QCOMPARE(preferredLanguage(), "es");
    }

    void onlyNumbersGetTheDecimalSign() {
        const QString text = "M = 1.019 GeV, −0.5×10⁻³, 2.5/3.5. run_1.2 1.0.0 2.5.csv arXiv:2602.11556";
        QCOMPARE(withDecimalSign(text), text);
        setLanguage("de");
        QCOMPARE(withDecimalSign(text),
                 "M = 1,019 GeV, −0,5×10⁻³, 2,5/3,5. run_1.2 1.0.0 2.5.csv arXiv:2602.11556");
        QCOMPARE(withDecimalSign("(2.5, 0, −1.5) GeV"), "(2,5; 0; −1,5) GeV");
    }

    void aGermanWindowShowsAndTakesDecimalCommas() {
        setLanguage("de");
        WindowDriver user;
        user.type("E1-field", "2,25");
        QCOMPARE(user.scene().physics.particles()[0].value, 2.25);
        QVERIFY(user.find<QLineEdit>("E1-field").text().startsWith("2,25"));
        QCOMPARE(shownNotes("Run 1.5 has {E1:3} GeV", user.scene(), {}), "Run 1.5 has 2,25 GeV");
    }

    void countsAreNoDecimalFractions() {
        QCOMPARE(shownCount(7915), "7,915");
        setLanguage("de");
        QCOMPARE(shownCount(1207915), "1\u00a0207\u00a0915");
        QCOMPARE(translated(plural("%Ln thing", "%Ln things", 7915) + " 1,234"), "7\u00a0915 things 1,234");
    }

    void lessonsKeepTheirNamesAndGetTheirNumbers() {
        const auto english = builtInCourse()->lessons;
        for (const QString& code : languageCodes().mid(1)) {
            setLanguage(code);
            for (std::size_t i = 0; i < english.size(); ++i) {
                const Lesson& lesson = builtInCourse()->lessons.at(i);
                QCOMPARE(lesson.name, english[i].name);
                const QString shown =
                    shownNotes(lesson.scene.lesson.notes + lesson.scene.lesson.task, lesson.scene);
                QVERIFY2(!shown.contains(liveNumberPattern()), qUtf8Printable(shown));
            }
        }
    }

    void theMenuChangesTheLanguageAndKeepsTheScene() {
        const WindowDriver setUp; // for the style and the font
        const WindowKeeper keeper(builtInLesson("invariant-mass"));
        keeper.window().show();
        QTest::mouseClick(keeper.window().findChild<QWidget*>("all-controls"), Qt::LeftButton, {}, {6, 8});
        auto* field = keeper.window().findChild<QLineEdit*>("E1-field");
        field->selectAll();
        QTest::keyClicks(field, "7\r");
        const Scene before = keeper.window().workspace().scene();
        QCOMPARE(before.physics.particles()[0].value, 7);

        chooseInMenu(keeper, "Deutsch");
        QVERIFY(keeper.window().isVisible());
        QCOMPARE(keeper.window().menuBar()->actions().at(0)->text(), "&Datei");
        QCOMPARE(keeper.window().findChild<MathLabel*>("scene-title")->text(),
                 "Was die invariante Masse ist");
        QVERIFY(keeper.window().workspace().scene().physics.particles() == before.physics.particles());
        QVERIFY(!keeper.window().files().hasEditsToLose());
        QCOMPARE(preferredLanguage({"es_ES"}), "de");

        chooseInMenu(keeper, "English");
        QVERIFY(keeper.window().workspace().scene() == before);
    }

    void aFileThatTheSystemHandsOverIsOpened() {
        const WindowKeeper keeper({openingScene()});
        const QString path = sourcePath("tests/examples/scene-version-1.json");
        QFileOpenEvent event(path);
        QCoreApplication::sendEvent(QCoreApplication::instance(), &event);
        QCOMPARE(keeper.window().workspace().document.origin().path, QFileInfo(path).absoluteFilePath());
    }

    void noLabelIsClippedAt1280By720() {
        QStringList clipped;
        for (const QString& code : languageCodes()) {
            setLanguage(code);
            WindowDriver driver;
            const auto inspect = [&] {
                driver.settle();
                if (driver.window().size() != QSize(1280, 720))
                    clipped << code + ": the window grew in " + driver.scene().view.name;
                for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
                    if (widget->isVisible() && !clippedText(*widget).isEmpty())
                        clipped << code + ": " + clippedText(*widget);
                }
            };
            for (const QString& view : wholeViews()) {
                driver.window().workspace().document.showView(view);
                driver.settle();
                inspect();
            }
            driver.press(Qt::Key_L, Qt::ControlModifier);
            for (const Lesson& lesson : builtInCourse()->lessons) {
                QCOMPARE(driver.scene().lesson.title, lesson.scene.lesson.title);
                inspect();
                // The longest reply.
                const QStringList replies = lesson.scene.lesson.question.value_or(Question()).feedback;
                if (!replies.isEmpty())
                    driver.click(
                        QString("choice%1")
                            .arg(1 + replies.indexOf(std::ranges::max(replies, {}, &QString::size))));
                while (driver.window().workspace().layout().awaitsAnswer)
                    driver.press(Qt::Key_PageDown);
                inspect();
                if (driver.find("lesson-bar").findChild<QScrollArea*>()->verticalScrollBar()->isVisible())
                    clipped << code + ": the text scrolls in " + lesson.name;
                driver.click("next-lesson");
            }
        }
        clipped.removeDuplicates();
        QVERIFY2(clipped.isEmpty(), qUtf8Printable(clipped.join('\n')));
    }
};

REGISTER_TEST(LanguagesTest)
#include "test_languages.moc"
