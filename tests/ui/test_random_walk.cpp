#include "core/series/expansion.h"
#include "tests/ui/walker.h"

#include <QCheckBox>
#include <QMenuBar>

using namespace invmass;
using namespace invmass::test;

namespace {

/// The window asks before it loses what was typed, such as a note on a plot.
void discardIfAsked(WindowDriver& user) {
    const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    if (box != nullptr && box->standardButtons().testFlag(QMessageBox::Discard))
        user.answer(QMessageBox::Discard);
}

QStringList shownTexts(WindowDriver& user) {
    QStringList texts;
    for (const MathLabel* label : user.window().findChildren<MathLabel*>()) {
        // A refusal quotes what was typed.
        if (!label->objectName().endsWith("-message"))
            texts << label->text();
    }
    // A refused line of cuts stays as it was typed.
    for (const NumberField* field : user.window().findChildren<NumberField*>())
        texts << (field->isModified() ? QString() : field->text());
    PlotArea& plots = user.plots();
    for (std::size_t i = 0; i < plots.figure().panels.size(); ++i)
        texts += plots.plotter().texts(i);
    for (const Panel& panel : plots.figure().panels) {
        // Notes and the name of the ghosts are typed, and may well be "nan".
        for (const Series& series : panel.series)
            texts << (series.labelIsUsers ? QString() : series.label);
        for (const Annotation& annotation : panel.annotations)
            texts.removeOne(annotation.text);
        for (const Comparison& comparison : user.scene().view.comparisons)
            texts.removeAll(comparison.name);
    }
    return texts;
}

/// What the widgets show against the lesson's state, or else nothing.
QString disagreement(WindowDriver& user) {
    using enum LessonState::Phase;
    // First, since it handles pending events.
    const PlotArea& plots = user.plots();
    const Workspace& workspace = user.window().workspace();
    const LessonState& state = workspace.lesson.state();
    const Scene& scene = workspace.document.scene();
    const auto isLeftOut = [&](const QString& key) {
        return !state.showsEverything && scene.lesson.leftOut.contains(key);
    };
    const auto isShown = [&](const char* name) { return user.find(name).isVisible(); };
    const bool waits = state.phase == Open || state.phase == Moving;
    const bool isPresenting = workspace.layout().isPresenting;
    const bool hasLayout = scene.lesson.question || (!scene.lesson.controls.isEmpty() &&
                                                     (isPresenting || workspace.document.origin().course));
    const auto isDrawnIfLeftOut = [&](const Panel& panel) {
        return std::ranges::any_of(panel.series, [&](const Series& series) { return isLeftOut(series.key); });
    };
    const std::map<QString, bool> agrees{
        {"the box", user.find<QCheckBox>("all-controls").isChecked() == state.showsEverything},
        {"the tabs", isShown("tabs") == (state.showsEverything || !hasLayout)},
        {"the read-out", user.find("m_order1").parentWidget()->isHidden() == isLeftOut("order1")},
        {"the curves", std::ranges::none_of(plots.figure().panels, isDrawnIfLeftOut)},
        {"the choices", isShown(scene.lesson.isProblem() ? "answer-field" : "choice1") == waits},
        {"the lock", std::ranges::all_of(user.find("lesson-sliders").findChildren<ValueSlider*>(),
                                         [&](const ValueSlider* one) {
                                             return one->isEnabled() != waits ||
                                                    one->objectName() == "time-slider";
                                         })},
        {"the verdict",
         isShown("question-verdict") == (state.phase == Answered && workspace.layout().textHolds)},
        {"the presentation", user.window().menuBar()->isHidden() == isPresenting &&
                                 isShown("leave-presentation") == isPresenting},
        {"an open question", state.phase != Open || scene.physics == workspace.document.start().physics}};
    const auto wrong = std::ranges::find(agrees, false, [](const auto& one) { return one.second; });
    return wrong == agrees.end() ? QString() : wrong->first;
}

bool keepsItsStart(const Snapshot& before, const Snapshot& after, Walker::Authoring authoring) {
    if (before.opened != after.opened || !before.isSlide() || authoring == Walker::Authoring::Anything)
        return true;
    if (authoring == Walker::Authoring::Nothing)
        return after.start == before.start;
    return after.start.physics == before.start.physics && after.start.events == before.start.events &&
           after.start.lesson.question == before.start.lesson.question;
}

/// The number in a text such as "M = 1.5×10⁻⁷ GeV".
double shownNumber(const QString& text) {
    QString number = text.section(" GeV", 0, 0)
                         .section(' ', -1)
                         .replace("×10", "e")
                         .normalized(QString::NormalizationForm_KC)
                         .replace(u'−', '-');
    return number.toDouble();
}

} // namespace

/// INVMASS_WALK_STEPS and INVMASS_WALK_SEED make it longer or different.
class RandomWalkTest : public QObject {
    Q_OBJECT

private slots:
    void nothingBreaks() {
        // The dash is what stands in for a number that is not finite.
        const QRegularExpression notANumber(R"(\b(nan|inf)\b|—)", QRegularExpression::CaseInsensitiveOption);
        const int steps = qEnvironmentVariableIsSet("INVMASS_WALK_STEPS")
                              ? qEnvironmentVariableIntValue("INVMASS_WALK_STEPS")
                              : 1500;
        Walker walker(qEnvironmentVariableIntValue("INVMASS_WALK_SEED"));
        WindowDriver& user = walker.user;
        Scene lastSaved;
        for (int step = 1; step <= steps; ++step) {
            const Snapshot before = user.window().workspace().document.snapshot();
            const QString action = walker.step();
            const auto where = [&](const QString& fault) {
                return QString("step %1, %2: %3\n%4")
                    .arg(step)
                    .arg(action, fault, sceneToJson(user.scene()).simplified())
                    .toUtf8();
            };
            discardIfAsked(user);
            const QString problem = user.answer();
            // Not QVERIFY2, which would write out the scene at every step.
            if (!problem.isEmpty() && !problem.contains("beyond the sliders' limits") &&
                !(action == "another-one" &&
                  problem.contains(QRegularExpression("is not a (slider|number) of this scene"))))
                QFAIL(where(problem).constData());
            for (const QString& text : shownTexts(user)) {
                if (text.contains(notANumber))
                    QFAIL(where(text).constData());
            }
            if (!user.plotsAreUpToDate())
                QFAIL(where("a part of the plots is stale").constData());
            if (const QString widget = disagreement(user); !widget.isEmpty())
                QFAIL(where(widget).constData());
            if (!keepsItsStart(before, user.window().workspace().document.snapshot(), walker.authoring))
                QFAIL(where("the start has changed").constData());
            if (user.scene().lesson.leftOut.contains(numbersKey)) {
                QCOMPARE(user.label("m_exact"), "");
                continue;
            }
            const Expansion core = user.scene().physics.expansion();
            for (const auto& [name, mass] : {std::pair{"m_exact", core.mExact},
                                             {"m_order0", core.order[0]},
                                             {"m_order1", core.order[1]},
                                             {"m_order2", core.order[2]}}) {
                const bool isBlank =
                    user.scene().physics.setup()->isBelowThreshold() && name != QString("m_exact");
                if (isBlank ? user.label(name) != "–"
                            : std::abs(shownNumber(user.label(name)) - mass) > 5.01e-6 * mass)
                    QFAIL(where(user.label(name)).constData());
            }
            if (std::exchange(lastSaved, user.scene()) != user.scene() &&
                sceneFromJson(sceneToJson(user.scene())) != user.scene())
                QFAIL(where("it would not open as saved").constData());
        }
        QVERIFY(user.history().count() > steps / 10);
        QVERIFY(walker.answers >= steps / 200);
        QVERIFY(walker.saves >= steps / 100);
        QVERIFY(walker.editsByPlay >= steps / 100);
        QVERIFY(walker.editsByPlotMenu >= steps / 100);
        // Unpainted, since a long walk has tens of thousands of steps to undo.
        user.window().hide();
        while (user.history().canUndo()) {
            user.history().undo();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        user.window().workspace().document.showView("overview");
        user.window().workspace().document.runTime(1);
        QVERIFY(user.scene() == openingScene());
    }
};

REGISTER_TEST(RandomWalkTest)
#include "test_random_walk.moc"
