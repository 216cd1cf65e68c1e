#include "tests/ui/window_driver.h"
#include "ui/common/math_text.h"
#include "ui/common/text.h"
#include "ui/export/figure_export.h"
#include "ui/figures/shown_controls.h"
#include "ui/scene/parameters.h"
#include "ui/scene/particle_edits.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/storage/text_faults.h"

#include <QPainter>
#include <QRandomGenerator>
#include <QXmlStreamReader>

using namespace invmass;
using namespace invmass::test;

/// Formulas between dollar signs, and live numbers, in a teacher's texts.
class MathTextTest : public QObject {
    Q_OBJECT

    /// Each run in brackets, after / if it is italic, ^ if raised and _ if lowered.
    static QString sketchOf(const QString& text) {
        QString sketch;
        for (const MathRun& run : runsOf(text))
            sketch += QString(run.italic ? "/" : "") + (run.rise > 0 ? "^" : "") + (run.rise < 0 ? "_" : "") +
                      '[' + run.text.simplified() + ']';
        return sketch;
    }

    static QImage drawn(const QString& text, const TextStyle& style) {
        QImage image(600, 60, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        Typeset(text, style).draw(painter, {5, 5});
        return image;
    }

private slots:
    void formulasAreSet_data() {
        QTest::addColumn<QString>("sketch");
        const auto row = [](const char* text, const char* sketch) { QTest::newRow(text) << sketch; };
        row(R"($\gamma$)", "/[γ]");
        row("$m_{inv}$", "/[m]/_[inv]");
        row("$e^+e^-$", "/[e]^[+]/[e]^[−]");
        row("GeV/$c^2$", "[GeV/]/[c]^[2]");
        row(R"($p_\mathrm{T}$)", "/[p]_[T]");
        row(R"($m_{\rm inv}$)", "/[m]_[inv]");
        row(R"($\Delta\phi$)", "[Δ]/[φ]");
        row(R"($Z\to\mu\mu$)", "/[Z][→]/[μμ]");
        row(R"($\sim$10)", "[∼][10]");
        row(R"($ \eta $)", "/[η]");
        row(R"($90^\circ$)", "[90][°]");
        row(R"($\frac{a+b}{2c}$)", "[(]/[a][+]/[b][)/(2]/[c][)]");
        row(R"($\frac{1}{2}m$)", "[(][1][/2)]/[m]");
        row(R"($\frac{m^2}{E^2}$)", "/[m]^[2][/]/[E]^[2]");
        row(R"($\sqrt{1-\beta^2}$)", "[√(1 −]/[β]^[2][)]");
        row(R"($\text{all events}$)", "[all events]");
        row(R"($5 for $\pi$)", "[$5 for]/[π]");
        row(R"(\$x\$)", "[$x$]");
    }
    void formulasAreSet() {
        QFETCH(QString, sketch);
        QCOMPARE(sketchOf(QTest::currentDataTag()), sketch);
    }

    void otherTextLooksAsItDid() {
        for (const char* text : {"$5 or $6", "$5-$6", "5$ or 6$", "US$5, US$6", "$5/$6", "$5 for run_2 or $6",
                                 "$5 or 6$", "$", "$$", "$HOME/$USER", "$A$1", R"(C:\data\mu.csv)",
                                 "(m/E)² of pT₁", "a_b^c {d}", R"($\nosuch$)", "$x_{1$"}) {
            for (const bool plain : {false, true})
                QVERIFY2(drawn(text, {.plain = plain, .formulas = true}) == drawn(text, {.plain = plain}),
                         text);
        }
    }

    void twoScriptsStandOneAboveTheOther() {
        const auto width = [](const char* text) {
            return Typeset(text, {.size = 40, .formulas = true}).size().width();
        };
        VERIFY_WITHIN(width("$E_T^{miss}x$"), width("$E^{miss}x$"), 0.5);
        VERIFY_WITHIN(width("$m_{inv}^2x$"), width("$m_{inv}x$"), 0.5);
    }

    void anyTextCanBeSet() {
        const QStringList parts{"$",     "$",    "{",      "}",   "^", "_", "\\", "\\frac", "\\sqrt",
                                "\\bar", "\\rm", "\\text", "\\!", "x", "2", " ",  "\n",     "𝛾"};
        QRandomGenerator random(1);
        for (int trial = 0; trial < 3000; ++trial) {
            QString text = "$";
            for (int count = random.bounded(12); count > 0; --count)
                text += parts[random.bounded(static_cast<int>(parts.size()))];
            text += '$';
            QString whole;
            for (const TextPiece& piece : piecesOf(text))
                whole += piece.typed;
            QCOMPARE(whole, text);
            QVERIFY2(std::isfinite(Typeset(text, {.formulas = true}).size().width()), qPrintable(text));
        }
        QCOMPARE(brokenFormulas("$x^" + QString(400, '{') + 'y' + QString(400, '}') + '$').size(), 1);
    }

    void aFigureSetsThemAndSvgKeepsThemText() {
        Scene scene = openingScene();
        scene.figure.setWording("mass-eta", {R"($\gamma<b>\text{</text>&}$)", "$m_{inv}$", "GeV/$c^2$"});
        scene.view.editPlot("mass-eta", [](PlotSettings& plot) {
            plot.annotations.push_back({R"($\psi$)", {0.5, 0.5}});
        });
        QXmlStreamReader reader(ExportJob{scene, {}, "mass-eta"}.picture().svg());
        QStringList italic;
        QString all;
        while (!reader.atEnd()) {
            if (reader.readNext() != QXmlStreamReader::StartElement)
                continue;
            QVERIFY(reader.name() != u"b");
            if (reader.name() != u"tspan" && reader.name() != u"title")
                continue;
            const bool isItalic = reader.attributes().hasAttribute("font-style");
            const QString text = reader.readElementText();
            all += text;
            italic << (isItalic ? text : QString());
        }
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
        VERIFY_CONTAINS(all, "</text>&");
        QVERIFY(!all.contains('$'));
        for (const char* symbol : {"γ", "inv", "c", "ψ"})
            QVERIFY2(italic.contains(symbol), symbol);
    }

    void questionsTakeThem() {
        Scene scene = openingScene();
        scene.lesson.title = "$e^+e^-$";
        scene.lesson.question =
            Question{.ask = R"(Is $\eta_1 = {eta1:2}$?)", .choices = {"$m^2$", "$5 or $6"}};
        WindowDriver user({scene});
        QCOMPARE(user.find("scene-title").accessibleName(), "e⁺e⁻");
        QCOMPARE(user.find("question-ask").accessibleName().simplified(), "Is η₁ = 0.80?");
        QCOMPARE(user.find("choice1").accessibleName(), "A: m²");
        QCOMPARE(user.find("choice2").accessibleName(), "B: $5 or $6");
    }

    void everySlidersValueIsALiveNumber() {
        std::vector<Scene> scenes{freshScene(), freshScene()};
        setGiven(scenes[1].physics, 0, Given::Pt);
        showTheta(scenes[1].physics, 1, true);
        for (const Lesson& lesson : builtInCourse()->lessons)
            scenes.push_back(lesson.scene);
        for (const Scene& scene : scenes) {
            for (const ControlRef& one : showableControls(scene)) {
                if (!one.control->isSlider())
                    continue;
                const Parameter slider = parameterOf(scene, one);
                const double value =
                    slider.quantity == Quantity::Angle ? slider.value * 180 / std::numbers::pi : slider.value;
                const QString name = numberOfSlider(scene.physics, one);
                QCOMPARE(name + shownNotes('{' + name + ":5}", scene),
                         name + (std::isfinite(value) ? qString(printedText(value, 5, TrailingZeros::Keep))
                                                      : "(undefined)"));
            }
        }
    }

    void theDialogFlagsWhatWouldNotShow() {
        WindowDriver user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        QCOMPARE(user.find("notes-dialog").focusWidget(), &user.find("title"));
        for (const auto& [text, fault] : {std::pair{"{E3:3}", "{E3:3} is not a live number"},
                                          {"{m_exact}", "as in {m_exact:3}"},
                                          {"{m_exact:12}", "from 1 to 9"},
                                          {R"($\gama$)", R"($\gama$ has an unknown command)"}}) {
            user.fill("notes", text);
            VERIFY_CONTAINS(user.label("text-faults"), fault);
        }
        user.fill("notes", "{E1:3} {a, b} $m_{eta}$ $5 or $6");
        QCOMPARE(user.label("text-faults"), "");
        VERIFY_CONTAINS(user.previewed("scene-notes"), "1.80 {a, b}");
        user.fill("why", "{m_exakt:3}");
        VERIFY_CONTAINS(user.label("text-faults"), "{m_exakt:3}");
        for (const Lesson& lesson : builtInCourse()->lessons)
            QCOMPARE(faultsInTexts(lesson.scene), QStringList());
    }

    void aboveHistogramsNumbersAreThoseOfTheEvents() {
        Scene scene = openingScene();
        scene.view.name = "events";
        scene.lesson.notes = "{m_exact:4}; {fit_mass:3}; {events:3}";
        VERIFY_CONTAINS(faultsInTexts(scene).join(' '), "{m_exact:4} is a number of one event");
        WindowDriver user({scene});
        const QString count = user.label("events-kept").section(' ', 0, 0);
        QCOMPARE(user.label("scene-notes"), "(no event picked); (undefined); " + count);
        user.click("fit");
        user.click("worst-event");
        QCOMPARE(user.label("scene-notes").section("; ", 1, 1), "3.10"); // the J/ψ
        VERIFY_WITHIN(user.label("scene-notes").section(';', 0, 0).toDouble(),
                      user.scene().physics.expansion().mExact, 1e-3);
    }
};

REGISTER_TEST(MathTextTest)
#include "test_math_text.moc"
