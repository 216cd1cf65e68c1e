#include "tests/ui/board_scenes.h"
#include "tests/ui/menu_driver.h"
#include "ui/export/figure_export.h"
#include "ui/figures/boards/working.h"
#include "ui/figures/views.h"
#include "ui/scene/draw.h"
#include "ui/scene/problem.h"
#include "ui/scene/references.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/storage/scene_json.h"
#include "ui/storage/text_faults.h"

#include <QAccessible>
#include <QLineEdit>
#include <QTabWidget>

using namespace invmass;
using namespace invmass::test;

/// Questions that ask for a number.
class ProblemsTest : public QObject {
    Q_OBJECT

    static Origin problemOrigin(const QString& name) {
        const int index = problemNamed(name);
        return {builtInProblems()->lessons.at(index).scene, {}, builtInProblems(), index};
    }

    static std::vector<double> statedNumbers(const Scene& scene) {
        static const QRegularExpression stated(R"(([\d.]+)(?: GeV|°))");
        std::vector<double> numbers;
        for (const auto& match :
             stated.globalMatch(shownNotes(scene.lesson.question.value_or(Question()).ask, scene)))
            numbers.push_back(match.captured(1).toDouble());
        return numbers;
    }

    /// From the definitions and the stated numbers alone. `round` is applied to each energy, sum and
    /// component.
    static double answerFrom(const QString& name, std::vector<double> n,
                             const std::function<Precise(Precise)>& round) {
        if (name == "along-a-line")
            n.push_back(180);
        if (name == "which-particle")
            n = {n[0], n[1], n[0], n[2], n[3]};
        const auto energy = [&](const Precise& m, const Precise& p) { return round(sqrt(m * m + p * p)); };
        // Where a function that rises is 0.
        const auto rootOf = [](const auto& function) {
            std::array<double, 2> ends{0, 100};
            for (int halving = 0; halving < 50; ++halving)
                ends.at(function(Precise((ends[0] + ends[1]) / 2)) > 0 ? 1 : 0) = (ends[0] + ends[1]) / 2;
            return ends[0];
        };
        if (name == "energy")
            return static_cast<double>(energy(n[0], n[1]));
        if (name == "decay")
            return rootOf([&](const Precise& p) { return energy(n[1], p) + energy(n[2], p) - n[0]; });
        if (name == "threshold")
            return rootOf([&](const Precise& t) {
                return pow(t + 2 * n[1], 2) - (t * t + 2 * t * n[1]) -
                       pow(round(Precise(2 * n[1] + n[0])), 2);
            });
        if (name == "correction") {
            // The slope of M² at fixed momenta, as each (m/E)² grows from 0 to its value.
            const Precise small = 1e-30;
            Precise sum = 0;
            Precise lengths = 0;
            for (const int i : {0, 2}) {
                const Precise p = round(sqrt(Precise(n[i + 1]) * n[i + 1] - Precise(n[i]) * n[i]));
                lengths += p;
                sum += p / sqrt(1 - small * pow(Precise(n[i]) / n[i + 1], 2));
            }
            return static_cast<double>((sum * sum - lengths * lengths) / small);
        }
        const int masses = name == "massless" ? 0 : 1;
        const Precise angle = n[4] * boost::math::constants::pi<Precise>() / 180;
        return static_cast<double>(
            sqrt(pow(round(energy(masses * n[0], n[1]) + energy(masses * n[2], n[3])), 2) -
                 pow(round(n[1] + n[3] * cos(angle)), 2) - pow(round(n[3] * sin(angle)), 2)));
    }

    /// All that the window shows or would say, but for the problem's own words.
    static QString allToldBy(WindowDriver& user) {
        QStringList told;
        for (QWidget* widget : user.window().findChildren<QWidget*>()) {
            if (!widget->isVisible() || user.find("lesson-bar").isAncestorOf(widget))
                continue;
            told << widget->toolTip() << widget->statusTip();
            for (const auto kind : {QAccessible::Name, QAccessible::Description, QAccessible::Value})
                told << QAccessible::queryAccessibleInterface(widget)->text(kind);
        }
        for (std::size_t i = 0; i < user.plots().figure().panels.size(); ++i) {
            told += user.plots().plotter().texts(i);
            for (const Solid& solid : user.panel(i).solids)
                told << solid.text;
            for (const Series& series : user.panel(i).series)
                told << series.label;
        }
        return told.join('\n');
    }

private slots:
    void eachDrawAgreesWithTheDefinitions_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"energy", "along-a-line", "any-angle", "which-particle", "massless",
                                 "correction", "decay", "threshold"})
            QTest::newRow(name) << name;
    }

    void eachDrawAgreesWithTheDefinitions() {
        QFETCH(QString, name);
        const Scene shipped = problemOrigin(name).scene;
        QCOMPARE(faultsInTexts(shipped), QStringList());
        std::set<std::vector<double>> different;
        for (int seed = 0; seed < 300; ++seed) {
            const Scene scene = seed == 0 ? shipped : drawnScene(shipped, seed);
            const Solution solution = solutionOf(scene);
            const std::vector<double> stated = statedNumbers(scene);
            different.insert(stated);
            // Only measured values and the masses of species are stated to four digits, and so not exactly.
            const bool isRound = !QStringList{"which-particle", "decay", "threshold"}.contains(name);
            VERIFY_RELATIVE(solution.answer, answerFrom(name, stated, std::identity()),
                            isRound ? 1e-12 : 2e-3);
            const double byHand = answerFrom(name, stated, [](const Precise& value) {
                return Precise(roundedToDigits(static_cast<double>(value), 4));
            });
            QCOMPARE(judge(solution, printed(byHand, 3)).kind, Judgement::Kind::Right);
            for (const double slip : solution.slips) {
                QVERIFY(std::abs(slip - solution.answer) > 2 * solution.tolerance * solution.answer);
                QCOMPARE(judge(solution, printed(slip, 3)).kind, Judgement::Kind::Slip);
            }
            if (name != "correction" && name != "energy")
                VERIFY_CONTAINS(workingOf(scene).spokenLines().join(' ').simplified(), solution.answerText());
        }
        QVERIFY2(different.size() > 30, qPrintable(QString::number(different.size())));
    }

    void theWorkingOfAProblemEndsWithItsAnswerAlone() {
        for (const QString& name : builtInProblems()->names()) {
            const Scene scene = drawnScene(problemOrigin(name).scene, 5);
            FigureContext context;
            const Board board = buildFigure(scene.view.name, scene, context).panels.back().boards.at(0);
            QStringList bold;
            for (const BoardBlock& block : board.blocks) {
                for (const BoardLine& line : block.lines) {
                    if (line.right.parts.back().bold)
                        bold << plainText(line.right.parts.back()).simplified();
                }
            }
            QCOMPARE(bold.size(), 1);
            QVERIFY2(board.spokenLines().last().endsWith(bold[0]), qPrintable(name));
            QCOMPARE(judge(solutionOf(scene), bold[0]).kind, Judgement::Kind::Right);
        }
    }

    void aBeamAtItsThresholdIsDrawnAtIt() {
        for (int seed = 1; seed < 50; ++seed) {
            const System products = drawnScene(problemOrigin("threshold").scene, seed).physics.system();
            VERIFY_RELATIVE(massByDefinition(products),
                            products[0].mass + products[1].mass + products[2].mass, 1e-12);
        }
    }

    void aSeedGivesTheSameProblemEverywhere() {
        QCOMPARE(statedNumbers(drawnScene(problemOrigin("any-angle").scene, 2)),
                 (std::vector{1.2, 2.3, 1.0, 2.4, 65.0}));
        const Scene found = drawnScene(problemOrigin("which-particle").scene, 2);
        VERIFY_CONTAINS(shownNotes(found.lesson.question.value_or(Question()).why, found), "this was the Υ");
    }

    void anAnswerMayBeTypedInAnyWay() {
        using enum Judgement::Kind;
        const Solution mass{2.5, 0.01, {6.25}, Quantity::Energy, "GeV"};
        for (const char* typed :
             {"2.5", "2,51", " 2.49 GeV ", "2500 MeV", "2,5GeV/c²", "2.5 gev/c^2", "M = 2.5 GeV",
              "0.0025 TeV", "2.5e6 keV", "2.5×10³ MeV", "2,5*10^9 eV", "25·10⁻¹"})
            QVERIFY2(judge(mass, typed).kind == Right, typed);
        for (const char* typed :
             {"", "two", "proton", "GeV", "2.5 apples", "nan", "inf", "1e999", "2.5.1", "2.5%"})
            QVERIFY2(judge(mass, typed).kind == Unreadable, typed);
        for (const auto& [typed, kind] : {std::pair{"6.25", Slip},
                                          {"6.25 GeV²", Slip},
                                          {"2500", OtherUnit},
                                          {"2.5 MeV", OtherUnit},
                                          {"2.5 GeV^2", OtherUnit},
                                          {"2.55", Near},
                                          {"-2.5", Wrong},
                                          {"0", Wrong}})
            QVERIFY2(judge(mass, typed).kind == kind, typed);
        for (const char* typed : {"1.0", "1000 MeV"})
            QCOMPARE(judge({1.049, 0.01, {}, Quantity::Energy, "GeV"}, typed).kind, TooFewDigits);
        QCOMPARE(judge({2.5, 0.01, {}, Quantity::SquaredEnergy, "GeV²"}, "2.5e6 MeV^2").kind, Right);
        for (const char* typed : {"60", "60°", "1,047 rad"})
            QVERIFY2(judge({std::numbers::pi / 3, 0.01, {}, Quantity::Angle, "°"}, typed).kind == Right,
                     typed);
        QCOMPARE(judge({0.05, 0.01, {}, Quantity::Fraction, "%"}, "5 %").kind, Right);
    }

    void aSlipGetsItsReplyAndTheRightAnswerTheWorking() {
        WindowDriver user;
        chooseFromMenu(user, {"Lessons", "Problems", "any angle"});
        const auto type = [&](const char* text) {
            QTest::keyClicks(QApplication::focusWidget(), text);
            user.press(Qt::Key_Return);
        };
        for (int i = 0; i < 6; ++i)
            type("no idea");
        VERIFY_CONTAINS(user.label("answer-reply"), "Type a number");
        type("1,4");
        VERIFY_CONTAINS(user.label("answer-reply"), "sum of the masses");
        user.press(Qt::Key_Return);
        type("1,4");
        QCOMPARE(user.label("hints"), "");
        type("1.82");
        VERIFY_CONTAINS(user.label("answer-reply"), "radians");
        QVERIFY(user.label("hints").contains("Hint 1") && !user.label("hints").contains("Hint 2"));
        type("2090 MeV");
        QCOMPARE(user.label("question-verdict"), "Right: 2.09 GeV");
        VERIFY_CONTAINS(user.plots().plotter().texts(1).join(' ').simplified(), "= 2.09 GeV");

        const QString asked = user.label("question-ask");
        user.click("another-one");
        QVERIFY(user.label("question-ask") != asked && !user.window().isWindowModified());
        QCOMPARE(user.label("hints") + user.label("answer-reply") +
                     user.find<QLineEdit>("answer-field").text(),
                 "");
        for (const char* wrong : {"100", "101", "102", "103"})
            type(wrong);
        QVERIFY(user.label("hints").contains("Hint 3") && user.find("answer-field").isVisible());
        VERIFY_CONTAINS(user.label("answer-reply"), "one more wrong number");
        type("104");
        VERIFY_CONTAINS(user.label("question-verdict").simplified(), "You typed: 104 Not quite");
        QCOMPARE(user.panel(1).name, "working");
        user.history().undo();
        user.settle();
        QVERIFY(user.label("question-ask") == asked && user.find("answer-field").isVisible());
    }

    void thePictureKeepsItsPlaceAndScaleWithTheAnswer() {
        for (const QString& name : builtInProblems()->names()) {
            const Origin origin = problemOrigin(name);
            if (!showsCollision(origin.scene.view.name))
                continue;
            WindowDriver user(origin);
            const auto pixelsPerUnit = [&] {
                return user.pixelOf(0, {1, 0}).x() - user.pixelOf(0, {0, 0}).x();
            };
            const QRectF cell = user.plots().plotter().cell(0);
            const auto scale = pixelsPerUnit();
            while (user.find("show-me").isVisible())
                user.click("show-me");
            QCOMPARE(user.plots().plotter().cell(0), cell);
            QCOMPARE(pixelsPerUnit(), scale);
        }
    }

    void nothingGivesAnOpenProblemAway() {
        static const QRegularExpression value(R"(\d\.\d|eV|J/ψ)");
        for (const QString& name : builtInProblems()->names()) {
            Origin origin = problemOrigin(name);
            for (const QString ownView : {"", "sum,formula", "collision-frames,sum,formula"}) {
                if (!ownView.isEmpty()) {
                    origin = {origin.scene};
                    origin.scene.view.name = ownView;
                    origin.scene.lesson.controls = {"m1", "E1", "eta1", "phi1", "frame"};
                    origin.scene.lesson.leftOut.clear();
                }
                WindowDriver user(origin);
                // The time, −0.7 for the threshold, is the one number that is shown.
                const QString told = allToldBy(user).remove("such as MeV").remove("−0.7");
                QVERIFY2(!told.contains(value),
                         qPrintable(name + ": " + value.match(told).captured() + told));
                for (const char* view : {"collision", "working", "validity"}) {
                    const QString svg = ExportJob{user.scene(), {}, view}.picture().svg();
                    QVERIFY(!svg.contains("eV"));
                }
                while (user.find("show-me").isVisible())
                    user.click("show-me");
                QVERIFY(allToldBy(user).contains(value));
            }
        }
    }

    void eachWrongChoiceHasItsOwnReply() {
        for (const int choice : {1, 3}) {
            Scene scene = openingScene();
            scene.lesson.question = {.ask = "Which?",
                                     .choices = {"a", "b", "c"},
                                     .answer = 1,
                                     .feedback = {"Not {m1:2}.", "", "Nor c."}};
            WindowDriver user({sceneFromJson(sceneToJson(scene))});
            user.click(QString("choice%1").arg(choice));
            QCOMPARE(user.label("question-feedback"), choice == 1 ? "Not 0.94." : "Nor c.");
        }
    }

    void aTeacherWritesOneInTheWindow() {
        WindowDriver user({freshScene()});
        user.press(Qt::Key_T, Qt::ControlModifier);
        auto& tabs = user.find<QTabWidget>("notes-pages");
        tabs.setCurrentIndex(1);
        user.fill("ask", "What is M?");
        user.choose("question-kind", 1);
        user.fill("asked-number", "m_exact");
        user.fill("hint1-1", "First");
        user.fill("hint2-1", "Second");
        user.click("usual-slips");
        tabs.setCurrentIndex(4);
        user.fill("draw-E1-1", "2");
        VERIFY_CONTAINS(user.label("draw-preview"), "all three fields");
        user.fill("draw-E1-2", "5 GeV");
        user.fill("draw-E1-3", "500 MeV");
        VERIFY_CONTAINS(user.label("draw-preview"), "Put {E1:3} into it");
        tabs.setCurrentIndex(1);
        user.fill("ask", "E = {E1:2}. What is M?");
        QCOMPARE(user.label("draw-preview").count("What is M?  → "), 3);
        QVERIFY(!user.label("draw-preview").contains("Put"));
        user.type("asked-number", "m_exact");

        const Scene& made = user.window().workspace().document.start();
        const Question question = made.lesson.question.value_or(Question());
        QCOMPARE(question.hints, (QStringList{"First", "Second"}));
        QCOMPARE(question.slips.size(), 4);
        QVERIFY(made.lesson.draw == (std::map<QString, DrawRange>{{"E1", {2, 5, 0.5}}}));
        QVERIFY(sceneFromJson(sceneToJson(made)) == made);
        user.type("answer-field", "1.877");
        VERIFY_CONTAINS(user.label("answer-reply"), "sum of the masses");
    }

    void aDrawOfALostSliderDoesNotBlockTheDialog() {
        Scene scene = problemOrigin("decay").scene;
        scene.physics = Physics(scene.physics.particles());
        WindowDriver user({scene});
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("title", "Set free");
        QCOMPARE(user.scene().lesson.title, "Set free");
        QVERIFY(user.scene().lesson.draw.empty());
    }

    void aProblemFollowsItsParticles() {
        Scene scene = problemOrigin("energy").scene;
        const Physics before = scene.physics;
        scene.physics.insertParticle(0, parseParticleSpec("muon,p=3"));
        followParticles(scene, before);
        VERIFY_RELATIVE(solutionOf(scene).answer, std::hypot(0.6, 1.5), 1e-14);
        VERIFY_RELATIVE(solutionOf(scene).slips[0], 2.1, 1e-14);
        QVERIFY(scene.lesson.draw.contains("m2") && !scene.lesson.draw.contains("m1"));
    }

    void theSavedExampleOpensWhole() {
        const Scene scene = loadScene(sourcePath("tests/examples/scene-version-4-problem.json"));
        VERIFY_RELATIVE(solutionOf(scene).answer, std::hypot(1.86484, 2), 1e-14);
        VERIFY_RELATIVE(solutionOf(scene).slips.at(0), 3.86484, 1e-14);
        QCOMPARE(solutionOf(scene).tolerance, 0.02);
        QVERIFY(scene.lesson.draw ==
                (std::map<QString, DrawRange>{{"parent_mass", {.species = {"D0", "Jpsi"}}},
                                              {"parent_momentum", {1, 3, 0.5}}}));
        QVERIFY(scene.view.route == 1 && scene.view.step == 3);
        QVERIFY(sceneFromJson(sceneToJson(scene)) == scene);
    }

    void whatCannotBeAProblemIsRefusedByName() {
        const QString good =
            R"({"format": "invmass-scene", "version": 4, "particles": [{"m": 1, "E": 2}], "draw": {"E1": [2, 3, 1]},
            "question": {"ask": "?", "number": "p1", "tolerance": 0.01, "slips": [{"number": "T1", "why": ""}]}})";
        QVERIFY(sceneFromJson(good.toUtf8()).lesson.isProblem());
        for (const auto& [from, to, words] : {std::tuple{"p1", "p7", "question.number"},
                                              {"0.01", "0", "tolerance"},
                                              {"T1", "T1+", "slips[0].number"},
                                              {"[2, 3, 1]", "[3, 2, 1]", "draw.E1"},
                                              {"[2, 3, 1]", "[2, 3, 0]", "step"},
                                              {"[2, 3, 1]", "[2, 3]", "draw.E1"},
                                              {"\"E1\"", "\"E9\"", "E9"},
                                              {"[2, 3, 1]", "[0.1, 0.5, 0.1]", "none of 500 draws"},
                                              {"T1", "1.01*p1", "slip 1 is too near"}}) {
            QString refusal;
            try {
                drawnScene(sceneFromJson(QString(good).replace(from, to).toUtf8()), 1);
            } catch (const InputError& error) {
                refusal = error.what();
            }
            VERIFY_CONTAINS(refusal, words);
        }
    }
};

REGISTER_TEST(ProblemsTest)
#include "test_problems.moc"
