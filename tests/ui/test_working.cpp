#include "core/kinematics/momentum_sum.h"
#include "tests/ui/board_scenes.h"
#include "tests/ui/calculator.h"
#include "tests/ui/window_driver.h"
#include "ui/figures/boards/derivation.h"
#include "ui/figures/boards/working.h"
#include "ui/figures/views.h"
#include "ui/setups/reaction/reaction_setup.h"

using namespace invmass;
using namespace invmass::test;

/// The working and the derivation.
class WorkingTest : public QObject {
    Q_OBJECT

    static QString textOf(const Board& board) { return board.spokenLines().join('\n'); }
    static Scene problemScene(const char* name) {
        return {builtInProblems()->lessons.at(problemNamed(name)).scene.physics};
    }

    /// Of the last line that gives M, in GeV. Its sign is = or ≈.
    static std::optional<ShownNumber> massOn(const Board& board, QChar sign) {
        static const QRegularExpression unit(R"((?:10(-?\d+) )?([kMGT]?)eV$)");
        std::optional<ShownNumber> mass;
        QString start;
        for (const BoardBlock& block : board.blocks) {
            for (const BoardLine& line : block.lines) {
                const QString text = plainText(line.right);
                start = line.left.isEmpty() ? start : plainText(line.left) + text.trimmed().front();
                if (start != QString('M') + sign || !line.right.parts.back().bold)
                    continue;
                const auto match = unit.match(plainText(line.right.parts.back().parts[1])
                                                  .normalized(QString::NormalizationForm_KC)
                                                  .replace(u'−', '-'));
                const int power =
                    match.captured(1).toInt() +
                    3 * static_cast<int>(QStringList{"", "k", "M", "G", "T"}.indexOf(match.captured(2))) - 9;
                const ShownNumber number =
                    shownNumber(line.right.parts.back().parts[0]).value_or(ShownNumber{NAN, 0});
                mass = {number.value * std::pow(10.0L, power), number.lastPlace * std::pow(10.0L, power)};
            }
        }
        return mass;
    }

    /// The cells of a table's row, by their headings.
    static QMap<QString, ShownNumber> cellsOf(const Math& table, std::size_t row) {
        QMap<QString, ShownNumber> cells;
        for (std::size_t i = 1; i < table.parts[row].parts.size(); ++i) {
            if (const auto number = shownNumber(table.parts[row].parts[i]))
                cells[plainText(table.parts[0].parts[i])] = *number;
        }
        return cells;
    }

    /// What a row's cell must be, from the others and from those of the same particle in earlier tables.
    static long double expectedCell(const QString& heading, const QMap<QString, ShownNumber>& known) {
        const auto of = [&](const char* name, long double otherwise = NAN) {
            return known.contains(name) ? known[name].value : otherwise;
        };
        const long double degree = std::numbers::pi_v<long double> / 180;
        const long double across = of("p") * std::sin(of("θ", 90) * degree);
        return QMap<QString, long double>{
            {"E", std::hypot(of("m"), of("p"))},
            {"p_x", across * std::cos(of("φ") * degree)},
            {"p_y", across * std::sin(of("φ") * degree)},
            {"p_z", of("p") * std::cos(of("θ") * degree)},
            {"d", of("m") * of("m") / (of("E") + of("p"))},
            {"W", 4 * of("p_i") * of("p_j") * std::pow(std::sin(of("α") * degree / 2), 2)}}
            .value(heading, NAN);
    }

    static QStringList wrongCells(const Math& table, QMap<QString, QMap<QString, ShownNumber>>& rows) {
        QStringList wrong;
        QMap<QString, long double> sums;
        for (std::size_t row = 1; row < table.parts.size(); ++row) {
            const QString name = plainText(table.parts[row].parts[0]);
            const QMap<QString, ShownNumber> cells = cellsOf(table, row);
            rows[name].insert(cells);
            for (const auto& [heading, cell] : cells.asKeyValueRange()) {
                const long double expected =
                    name == "sum" ? sums[heading] : expectedCell(heading, rows[name]);
                if (std::abs(expected - cell.value) > 0.500001L * cell.lastPlace)
                    wrong << heading + " of " + name;
                sums[heading] += cell.value;
            }
        }
        return wrong;
    }

    /// The numbers that a reader may be given, in any unit: each particle's own.
    static bool isGiven(const ShownNumber& number, const Scene& scene) {
        std::vector<double> given{scene.physics.expansion().mExact};
        if (scene.physics.count() == 2 && scene.physics.setup()->kind() != nullptr)
            given.push_back(degreesFromRadians(MomentumSum(scene.physics.setup()->aligned()).openingAngle()));
        for (const System& system : {scene.physics.system(), systemOf(scene.physics.setup()->incoming())}) {
            for (const Particle& one : system)
                given.insert(given.end(), {one.mass, one.momentum, one.energy, one.kineticEnergy(), one.pt(),
                                           one.eta, degreesFromRadians(thetaFromEta(one.eta)),
                                           degreesFromRadians(wrappedAngle(one.phi))});
        }
        return std::ranges::any_of(given, [&](double value) {
            const long double unit = value * number.value > 0
                                         ? std::pow(1000.0, std::round(std::log10(value / number.value) / 3))
                                         : 1;
            return std::abs(value / unit - number.value) <= 0.500001L * number.lastPlace;
        });
    }

    /// The operands that are neither given nor stand above, and the cells that do not follow.
    static QStringList numbersFromNowhere(const Board& board, const Scene& scene) {
        QStringList strays;
        QMap<QString, QMap<QString, ShownNumber>> rows;
        std::vector<long double> known;
        for (const BoardBlock& block : board.blocks) {
            for (const BoardLine& line : block.lines) {
                if (line.isTable())
                    strays += wrongCells(line.right, rows);
                for (std::size_t row = 1; line.isTable() && row < line.right.parts.size(); ++row) {
                    for (const ShownNumber& cell : cellsOf(line.right, row))
                        known.push_back(cell.value);
                }
            }
            for (const std::vector<Math>& chain : chainsOf(block)) {
                bool followsNumbers = false;
                for (const Math& side : chain) {
                    Calculator calculator;
                    const bool hasValue = !std::isnan(calculator.valueOf(side));
                    for (const ShownNumber& number :
                         hasValue ? calculator.operands : std::vector<ShownNumber>()) {
                        if (!followsNumbers && number.value != 0 &&
                            std::ranges::count(known, number.value) == 0 && !isGiven(number, scene))
                            strays << plainText(side);
                        known.push_back(number.value);
                    }
                    followsNumbers = hasValue;
                }
            }
        }
        return strays;
    }

private slots:
    void aParticleWhoseEOverPIsTooLargeIsNoExample() {
        FigureContext context;
        const Scene scene = sceneOf({"muon,p=1e-320", "muon,p=2,eta=1"});
        const Board board = buildFigure("derivation", scene, context).panels.front().boards.front();
        QVERIFY2(!board.spokenLines().join(' ').contains(u'—'), qPrintable(board.spokenLines().join('\n')));
    }

    void everyLineFollowsFromThoseAboveAndTheMassIsRight() {
        int checked = 0;
        for (const Scene& scene : scenesToWorkOut(1000)) {
            const Setup& setup = *scene.physics.setup();
            const System system =
                setup.isBelowThreshold() ? systemOf(setup.incoming()) : scene.physics.system();
            for (const bool isDragged : {false, true}) {
                const Board board = workingOf(scene, isDragged);
                const QStringList wrong = wrongEquations(board, checked) + numbersFromNowhere(board, scene);
                QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n') + "\nin\n" + textOf(board)));
                QVERIFY2(massOn(board, '='), qPrintable(textOf(board)));
                for (const QChar sign : {QChar('='), QChar(u'≈')}) {
                    const auto shown = massOn(board, sign);
                    const double truth = massByDefinition(system, sign != '=');
                    const long double allowed = shown && shown->value > 0
                                                    ? (isDragged ? 1 : 0.5002) * shown->lastPlace
                                                    : 1e-14 * totalFourVector(system)[0];
                    QVERIFY2(!shown || std::abs(shown->value - truth) <= allowed,
                             qPrintable(QString::number(truth) + '\n' + textOf(board)));
                }
            }
        }
        QVERIFY2(checked > 12'000, qPrintable(QString::number(checked)));
    }

    void itTakesTheSimplestWay() {
        const QString line = textOf(workingOf(problemScene("along-a-line")));
        VERIFY_CONTAINS(line, "−0.800");
        QVERIFY(!line.contains("cos") && !line.contains("p_z"));
        const QString plane = textOf(workingOf(problemScene("any-angle")));
        QVERIFY(plane.contains("p_y") && !plane.contains("p_z") && !plane.contains("θ"));
        const QString daughters = textOf(workingOf(problemScene("which-particle")));
        QVERIFY2(daughters.contains("fly along") && !daughters.contains("θ"), qPrintable(daughters));
        VERIFY_CONTAINS(textOf(workingOf(problemScene("decay"))), "≈ 0.487 GeV");
        Scene threshold = problemScene("threshold");
        for (const double beam : {8.0, 0.5}) {
            parameterOf(threshold, "beam").set(threshold, beam, Entry::Typed);
            VERIFY_CONTAINS(textOf(workingOf(threshold)), "= 1.94 GeV");
        }
    }

    void whereSquaresCancelItShowsMoreDigitsAndThenSaysWhyItGoesAnotherWay() {
        const QString more = textOf(workingOf(sceneOf({"pion,p=20", "pion,p=20,phi=0.02"})));
        QVERIFY2(more.contains("40.00097") && !more.contains("too many digits"), qPrintable(more));
        const QString stable =
            textOf(workingOf(sceneOf({"m=0.000511,pt=100,eta=15", "m=0.000511,pt=100,eta=15,phi=1e-4"})));
        VERIFY_CONTAINS(stable, "too many digits");
        VERIFY_CONTAINS(stable, "0.0101 GeV");
    }

    void theDerivationAndTheFormulaAddUpToo() {
        int checked = 0;
        for (Scene scene : scenesToWorkOut(200)) {
            if (scene.physics.setup()->isBelowThreshold())
                continue;
            scene.view.published = true;
            FigureContext context;
            std::vector<Board> boards{buildFigure("formula", scene, context).panels[0].boards[0]};
            for (scene.view.route = 0; scene.view.route < 2; ++scene.view.route)
                boards.push_back(derivationOf(scene));
            for (const Board& board : boards) {
                const QStringList wrong = wrongEquations(board, checked);
                QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n')));
                QVERIFY2(!textOf(board).contains("nan") && !textOf(board).contains("inf"),
                         qPrintable(textOf(board)));
            }
        }
        QVERIFY2(checked > 4000, qPrintable(QString::number(checked)));
    }

    void eachSeriesOfTheDerivationMissesOnlyByTheNextPower() {
        // Halving m/E must make the error of a series to (m/E)⁴ 64 times as small.
        const auto errors = [](const char* mass, Route route) {
            Scene scene =
                sceneOf({QString("E=10,eta=0.7,m=") + mass, QString("E=7,eta=-0.2,phi=2,m=") + mass});
            scene.view.route = static_cast<int>(route);
            static const QRegularExpression error(R"(off by ([\d.]+)(?:×10(-\d+))?%)");
            std::vector<double> found;
            for (const auto& match : error.globalMatch(textOf(derivationOf(scene))
                                                           .normalized(QString::NormalizationForm_KC)
                                                           .replace(u'−', '-')))
                found.push_back(match.captured(1).toDouble() * std::pow(10, match.captured(2).toInt()));
            return found;
        };
        for (const Route route : {Route::Short, Route::Paper}) {
            const std::vector<double> heavy = errors("0.8", route);
            const std::vector<double> light = errors("0.4", route);
            QCOMPARE(heavy.size(), route == Route::Short ? 3 : 7);
            QCOMPARE(light.size(), heavy.size());
            // y − η is itself of order (m/E)², so its relative error gains 16.
            for (std::size_t i = 0; i < heavy.size(); ++i)
                VERIFY_RELATIVE(heavy[i] / light[i], route == Route::Paper && i == 0 ? 16 : 64, 0.1);
        }
    }

    void bothRoutesReachThePapersEquationsAndShowTheSlipIfAsked() {
        WindowDriver user;
        user.showView("derivation");
        const auto shown = [&] {
            return user.plots().plotter().texts(0).join('\n') + textOf(user.panel(0).boards[0]);
        };
        for (const int route : {0, 1}) {
            user.choose("route", route);
            for (const char* equation : {"(1)", "(8)", "(15)", "(19)", "(26), corrected"})
                VERIFY_CONTAINS(shown(), equation);
            QCOMPARE(shown().contains("(14)"), route == 1);
            QVERIFY(!shown().contains("slip"));
        }
        user.click("more-options");
        user.click("published");
        for (const int route : {0, 1}) {
            user.choose("route", route);
            for (const char* words : {"slip", "cannot have", "= 1.078", "0.9148"})
                VERIFY_CONTAINS(shown(), words);
        }
    }

    void theRemoteUncoversItLineByLine() {
        Scene scene = openingScene();
        scene.view.name = "working";
        WindowDriver user({scene});
        user.press(Qt::Key_F5);
        const QStringList all = user.plots().plotter().texts(0);
        qsizetype shown = 0;
        for (int step = 1; step <= stepCount(scene); ++step) {
            user.press(Qt::Key_PageDown);
            QCOMPARE(user.scene().view.step, step);
            QCOMPARE(user.panel(0).boards[0].spokenLines().size() > shown, true);
            shown = user.panel(0).boards[0].spokenLines().size();
            QVERIFY(user.plotsAreUpToDate());
        }
        QCOMPARE(user.plots().plotter().texts(0).last(), all.last());
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.panel(0).note, QString("step %1 of %1").arg(stepCount(scene)));
        user.press(Qt::Key_PageUp);
        QVERIFY(!user.plots().plotter().texts(0).contains(all.last()));
        user.click("step");
        QCOMPARE(user.plots().plotter().texts(0), all);
    }

    void aLongOneScrollsAndKeepsTheStepBefore() {
        Scene scene = openingScene();
        scene.view.name = "derivation";
        scene.view.route = static_cast<int>(Route::Paper);
        scene.view.step = 1;
        WindowDriver user({scene});
        const auto shows = [&](int step) {
            return !user.plots()
                        .plotter()
                        .texts(0)
                        .filter(QRegularExpression(QString("^%1\\. ").arg(step)))
                        .isEmpty();
        };
        for (int step = 2; step <= stepCount(scene); ++step) {
            user.press(Qt::Key_PageDown);
            QVERIFY2(shows(step) && shows(step - 1), qPrintable(QString::number(step)));
        }
        QVERIFY(!shows(1));
    }

    void aRowAndItsParticleLightEachOther() {
        WindowDriver user;
        user.showView("collision-and-working");
        PlotArea& plots = user.plots();
        const auto pointAt = [&](QPoint place) {
            QTest::mouseMove(plots.window()->windowHandle(), plots.mapTo(plots.window(), place));
            QCoreApplication::processEvents();
        };
        const QRect picture = QRectF(QPointF(), plots.plotter().cell(0).size() * plots.scale()).toRect();
        const QImage unlit = plots.grab(picture).toImage();
        const auto boxes = plots.plotter().keyedBoxes(1);
        pointAt(std::ranges::find(boxes, particleKey(1), &std::pair<QString, QRect>::first)->second.center() *
                plots.scale());
        QCOMPARE(plots.litKey(), particleKey(1));
        QVERIFY(plots.grab(picture).toImage() != unlit);
        pointAt(user.pixelOf(0, user.panel(0).tags[0].centre));
        QCOMPARE(plots.litKey(), particleKey(0));
    }

    void noLineMovesWhileADigitChanges() {
        WindowDriver user({sceneOf({"proton,p=2,eta=0.5,phi=0.3", "kaon,p=1,eta=-0.4,phi=2"})});
        user.showView("working");
        const auto tops = [&] {
            QList<QPoint> corners;
            for (const auto& [key, box] : user.plots().plotter().keyedBoxes(0))
                corners << QPoint(user.plots().plotter().boardType(0), box.top());
            return corners;
        };
        const QList<QPoint> first = tops();
        QVERIFY(first.size() == 10);
        for (const char* momentum : {"0.05", "0.99", "12", "345"}) {
            user.type("E1-field", momentum);
            QCOMPARE(tops(), first);
            QVERIFY(user.plotsAreUpToDate());
        }
        user.type("phi1-field", "0");
        QCOMPARE(tops(), first);
    }

    void energyAndPzArePlottedCorrectedAndAsPrinted() {
        const Scene scene = sceneOf({"m=1,E=10", "m=0.5,E=20,phi=2"});
        FigureContext context;
        const Figure figure = buildFigure("energy-and-pz", scene, context);
        for (const std::size_t panel : {0, 1}) {
            const Table table = figure.panels[panel].table();
            QCOMPARE(table.columns.size(), 5);
            for (const std::vector<Table::Cell>& row : table.rows) {
                const auto at = [&](int column) { return std::get<double>(row[column]); };
                const double c = std::tanh(at(0));
                const double s4 = std::pow(1 - c * c, 2);
                VERIFY_RELATIVE(at(1), panel == 0 ? 10 / std::sqrt(99.0) : 1, 1e-14);
                VERIFY_RELATIVE(at(3), at(1), 4e-7);
                // As the paper prints (15) and (16).
                VERIFY_RELATIVE(at(4),
                                panel == 0 ? 1 + 0.01 / 2 + 1e-4 / 8 * (3 + 4 * c * c * c / s4)
                                           : 1 + 1e-4 / 2 * c / s4,
                                1e-12);
            }
        }
    }
};

REGISTER_TEST(WorkingTest)
#include "test_working.moc"
