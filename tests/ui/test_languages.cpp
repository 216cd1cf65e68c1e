#include "core/kinematics/spec_parser.h"
#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/figures/views.h"
#include "ui/language/catalogue.h"
#include "ui/language/language.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/window/scene_files.h"
#include "ui/window/window_keeper.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileOpenEvent>
#include <QMenuBar>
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
            if (action->text() != name)
                continue;
            // A menu of Qt 6.8 takes no click until the mouse has moved in it.
            const QPoint place = menu->actionGeometry(action).center();
            for (int away = 10; away >= 0; --away)
                QTest::mouseMove(menu->windowHandle(), place + QPoint(away, 0));
            QTest::mouseClick(menu, Qt::LeftButton, {}, place);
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
        const QString english = refusalOf([] { parseParticleSpec("m=2,E=1"); });
        VERIFY_CONTAINS(english, "is below the mass");
        const QString german = translatedMessage(english.toStdString());
        VERIFY_CONTAINS(german, R"(Teilchen "m=2,E=1": )");
        VERIFY_CONTAINS(german, "1 GeV liegt unter der Masse, m = 2 GeV");
    }

    void whatTheUserWroteIsNeverTranslated() {
        MessagePatterns patterns;
        patterns.add("%1 is empty", "%1 ist leer");
        patterns.add("%1 is not %2", "%2 ist nicht %1");
        QCOMPARE(patterns.translated(R"(a.csv: "x is empty" is empty)"), R"(a.csv: "x is empty" ist leer)");
        QCOMPARE(patterns.translated("%2 is not %1"), "%1 ist nicht %2");
        QCOMPARE(patterns.translated("something else"), "something else");
    }

    void draftsAreNotShownAndDamageIsNamed() {
        const Catalogue catalogue(R"(<TS><context><name>Window</name>
            <message><source>Yes</source><translation>Oui</translation></message>
            <message><source>No</source><translation type="unfinished">Oui</translation></message>
            </context></TS>)");
        QCOMPARE(catalogue.text("Yes"), "Oui");
        QVERIFY(catalogue.text("No").isNull());
        VERIFY_CONTAINS(refusalOf([] { return Catalogue("<TS>\n<context></TS>").isEmpty(); }), "line 2");
    }

    void theSystemsLanguageHoldsUntilOneIsChosen() {
        QCOMPARE(preferredLanguage(QLocale("de_AT")), "de");
        QCOMPARE(preferredLanguage(QLocale("es_MX")), "es");
        QCOMPARE(preferredLanguage(QLocale("ja_JP")), "en");
        QSettings().setValue("language", "en");
        QCOMPARE(preferredLanguage(QLocale("de_AT")), "en");
    }

    void countsAreNoDecimalFractions() {
        QCOMPARE(shownCount(7915), "7,915");
        setLanguage("de");
        QCOMPARE(shownCount(1207915), "1\u00a0207\u00a0915");
        VERIFY_CONTAINS(translatedMessage("none of the 7,915 events passes"), "7\u00a0915");
        VERIFY_CONTAINS(translatedMessage("there is no particle \"1,234\"; the particles are 1, 2"), "1,234");
    }

    void lessonsKeepTheirNamesAndGetTheirNumbers() {
        const auto english = builtInCourse()->lessons;
        for (const QString& code : languageCodes().mid(1)) {
            setLanguage(code);
            for (std::size_t i = 0; i < english.size(); ++i) {
                const Lesson& lesson = builtInCourse()->lessons.at(i);
                QCOMPARE(lesson.name, english[i].name);
                const QString shown = shownNotes(lesson.scene.notes + lesson.scene.task, lesson.scene);
                QVERIFY2(!shown.contains('{'), qUtf8Printable(shown));
            }
        }
    }

    void theMenuChangesTheLanguageAndKeepsTheScene() {
        const WindowDriver setUp; // for the style and the font
        const WindowKeeper keeper({builtInCourse()->lessons.at(0).scene, {}, builtInCourse(), 0});
        keeper.window().show();
        auto* field = keeper.window().findChild<QLineEdit*>("E1-field");
        field->selectAll();
        QTest::keyClicks(field, "7\r");
        const Scene before = keeper.window().workspace().scene();
        QCOMPARE(before.particles[0].value, 7);

        chooseInMenu(keeper, "Deutsch");
        QVERIFY(keeper.window().isVisible());
        QCOMPARE(keeper.window().menuBar()->actions().at(0)->text(), "&Datei");
        QCOMPARE(keeper.window().findChild<MathLabel*>("scene-title")->text(),
                 "Was die invariante Masse ist");
        QVERIFY(keeper.window().workspace().scene().particles == before.particles);
        QVERIFY(!keeper.window().files().hasEditsToLose());
        QCOMPARE(preferredLanguage(QLocale("es_ES")), "de");

        chooseInMenu(keeper, "English");
        QVERIFY(keeper.window().workspace().scene() == before);
    }

    void aFileThatTheSystemHandsOverIsOpened() {
        const WindowKeeper keeper({openingScene()});
        const QString path = sourcePath("tests/examples/scene-version-1.json");
        QFileOpenEvent event(path);
        QCoreApplication::sendEvent(QCoreApplication::instance(), &event);
        QCOMPARE(keeper.window().workspace().document.origin().path, path);
    }

    void noLabelIsClippedAt1280By720() {
        QStringList clipped;
        for (const QString& code : languageCodes()) {
            setLanguage(code);
            WindowDriver driver;
            const auto inspect = [&] {
                driver.settle();
                if (driver.window().size() != QSize(1280, 720))
                    clipped << code + ": the window grew in " + driver.scene().view;
                for (const QWidget* widget : driver.window().findChildren<QWidget*>()) {
                    if (widget->isVisible() && !clippedText(*widget).isEmpty())
                        clipped << code + ": " + clippedText(*widget);
                }
            };
            for (int tab = 0; tab < std::ssize(allTabs()); ++tab) {
                driver.press(static_cast<Qt::Key>(Qt::Key_1 + tab), Qt::ControlModifier);
                inspect();
            }
            driver.press(Qt::Key_L, Qt::ControlModifier);
            for (const Lesson& lesson : builtInCourse()->lessons) {
                QCOMPARE(driver.scene().title, lesson.scene.title);
                inspect();
                driver.press(Qt::Key_PageDown);
            }
        }
        clipped.removeDuplicates();
        QVERIFY2(clipped.isEmpty(), qUtf8Printable(clipped.join('\n')));
    }
};

REGISTER_TEST(LanguagesTest)
#include "test_languages.moc"
