#include "tests/ui/window_driver.h"
#include "ui/common/text.h"
#include "ui/export/figure_export.h"
#include "ui/figures/shown_controls.h"
#include "ui/math/math_text.h"
#include "ui/math/tex_reader.h"
#include "ui/render/math_layout.h"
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
        for (const TextPiece& piece : piecesOf(text)) {
            if (!piece.formula && !piece.typed.isEmpty())
                sketch += '[' + piece.words().simplified() + ']';
            for (const MathLayout::Run& run : layOutMath(piece.formula.value_or(Math()), {.size = 40}).runs)
                sketch += QString(run.italic ? "/" : "") + (run.place.y() < 0 ? "^" : "") +
                          (run.place.y() > 0 ? "_" : "") + '[' + run.text.simplified() + ']';
        }
        return sketch;
    }

    static MathLayout laidOut(const QString& source) { return layOutMath(tex(source), {.size = 40}); }

    static QPointF placeOf(const MathLayout& layout, const QString& text, int earlier = 0) {
        for (const MathLayout::Run& run : layout.runs) {
            if (run.text == text && earlier-- == 0)
                return run.place;
        }
        return {NAN, NAN};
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
        row("$m_{inv}$", "/[m]/_[i]/_[n]/_[v]");
        row("$e^+e^-$", "/[e]^[+]/[e]^[−]");
        row("GeV/$c^2$", "[GeV/]/[c]^[2]");
        row(R"($p_\mathrm{T}$)", "/[p]_[T]");
        row(R"($m_{\rm inv}$)", "/[m]_[inv]");
        row(R"($\Delta\phi$)", "[Δ]/[φ]");
        row(R"($Z\to\mu\mu$)", "/[Z][→]/[μ]/[μ]");
        row(R"($\sim$10)", "[∼][10]");
        row(R"($ \eta $)", "/[η]");
        row(R"($90^\circ$)", "[90][°]");
        row(R"($\frac{a+b}{2c}$)", "/^[a]^[+]/^[b]_[2]/_[c]");
        row(R"($\frac{1}{2}m$)", "^[1]_[2]/[m]");
        row(R"($\frac{m^2}{E^2}$)", "/^[m]^[2]/_[E]_[2]");
        row(R"($\sqrt{1-\beta^2}$)", "[1][−]/[β]^[2]");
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

    void aRootHasItsBarAndBracketsGrow() {
        const MathLayout root = laidOut(R"(\sqrt{1 - x^2})");
        QVERIFY(root.strokes.at(0).points.last().x() > placeOf(root, "2").x());
        QVERIFY(root.strokes.at(0).points.last().y() < placeOf(root, "2").y() - 20);
        const MathLayout tall = laidOut(R"(\left[\frac{a}{b}\right])");
        const QRectF bracket = tall.strokes.at(0).points.boundingRect();
        QVERIFY(bracket.top() < placeOf(tall, "a").y() - 20 && bracket.bottom() > placeOf(tall, "b").y());
        // A line of text makes room for it.
        QVERIFY(Typeset(R"(a $\frac{a}{b}$)", {.formulas = true}).size().height() >
                Typeset("a $x_1^2$", {.formulas = true}).size().height() + 5);
        QCOMPARE(Typeset("a $x_1^2$", {.formulas = true}).size().height(), Typeset("a", {}).size().height());
    }

    void signsLineUpAndTablesHaveRules() {
        const MathLayout aligned = laidOut(R"(\begin{aligned} M^2 + 1 &= a \\ b &= c \end{aligned})");
        VERIFY_WITHIN(placeOf(aligned, "=").x(), placeOf(aligned, "=", 1).x(), 1e-9);
        QVERIFY(placeOf(aligned, "=", 1).y() > placeOf(aligned, "=").y() + 40);
        QCOMPARE(laidOut(R"(\begin{array}{l|r} a & 1 \\ \hline b & 22 \\ \hline \end{array})").strokes.size(),
                 3);
        QCOMPARE(withPlainFormulas(R"($\frac{a+b}{2c}$, $\frac12 m$, $\sqrt{1-x^2}$)"),
                 "(a + b)/(2c), (1/2)m, √(1 − x²)");
    }

    void textOutsideDollarSignsKeepsItsMeaning() {
        for (const char* text : {"10^1.5", "10^1,5", "2^1/2", "https://example.org/a_1/m_2?x=3^2",
                                 "www.example.org/b_07", "run_2.csv", "a_1@example.org"})
            QCOMPARE(shownNotes(text, openingScene()), text);
        QCOMPARE(shownNotes("b_07, 10^-03 and m_1^2.", openingScene()), "b₀₇, 10⁻⁰³ and m₁².");
        for (const char* text :
             {"200 mT", "200mT", "5 m", "3 m/s and 2 T", "4 N m", "https://example.org/m/E/pT"})
            QVERIFY2(drawn(text, {.formulas = true}) == drawn(text, {.plain = true}), text);
        for (const char* text : {"the mT of it", "2 m₁", "0.5 m/E"})
            QVERIFY2(drawn(text, {.formulas = true}) != drawn(text, {.plain = true}), text);
    }

    void noLineEndsInsideAFormula() {
        for (const char* formula :
             {"|Σp| = 11.75 GeV", "Σ|p|", "N − 2", "m/E", "0.94 GeV", "(ΣE)² − |Σp|²"}) {
            // Whatever room is left after the word, the formula takes the second line whole.
            const int width = qCeil(Typeset(formula, {}).size().width()) + 1;
            for (int spare = 0; spare < 12; spare += 3)
                VERIFY_WITHIN(Typeset(QString("on ") + formula, {.wrapWidth = width + spare}).size().width(),
                              width, 2.5);
        }
    }

    void rightToLeftTextKeepsItsOrder() {
        const QString first = "אבגדהוזח";
        const auto inkAtRight = [](const QString& text) {
            const int right = qRound(5 + Typeset(text, {.plain = true, .formulas = true}).size().width());
            const QImage end = drawn(text, {.plain = true, .formulas = true}).copy(right - 30, 0, 30, 60);
            return std::count_if(end.constBits(), end.constBits() + end.sizeInBytes(),
                                 [](uchar level) { return level < 200; });
        };
        // What is read first stands at the right, whatever follows it.
        for (const char* symbol : {" M ", " $m_1$ "})
            VERIFY_RELATIVE(static_cast<double>(inkAtRight(first + symbol + "יייייייייי")),
                            static_cast<double>(inkAtRight(first)), 0.2);
    }

    void anyTextCanBeSet() {
        const QStringList parts{"$",
                                "$",
                                "{",
                                "}",
                                "^",
                                "_",
                                "\\",
                                "\\frac",
                                "\\sqrt",
                                "\\bar",
                                "\\rm",
                                "\\text",
                                "\\!",
                                "\\left(",
                                "\\right.",
                                "\\begin{array}{l|}",
                                "\\end{array}",
                                "&",
                                "\\\\",
                                "#",
                                "\\vec",
                                "x",
                                "2",
                                " ",
                                "\n",
                                "𝛾"};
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
        for (const char* symbol : {"γ", "v", "c", "ψ"})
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
