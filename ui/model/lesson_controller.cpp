#include "ui/model/lesson_controller.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "ui/figures/views.h"
#include "ui/scene/draw.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/scene/slide.h"

#include <QSettings>

namespace invmass {
namespace {

const char* const questionsSetting = "ask_questions";

} // namespace

LessonController::LessonController(Document& document)
    : m_document(document), m_asks(QSettings().value(questionsSetting, true).toBool()) {
    m_move.setStartValue(0.0);
    m_move.setEndValue(1.0);
    m_move.setDuration(1400); // ms: slow enough to follow from the back of a hall
    m_move.setEasingCurve(QEasingCurve::InOutSine);
    connect(&m_move, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& progress) { moveSlider(progress.toDouble()); });
    connect(&m_move, &QVariantAnimation::finished, &document, &Document::endGesture);
    connect(&document, &Document::gestureEnded, this, [this] {
        m_move.stop();
        if (state().phase == Phase::Moving)
            setPhase(Phase::Answered);
    });
    connect(&document, &Document::replaced, this, &LessonController::update);
    connect(&document, &Document::replaced, this, &LessonController::phaseChanged);
    connect(&document, &Document::changed, this, &LessonController::update);
    connect(&document, &Document::timeRan, this,
            [this] { m_layout.scene.view.time = m_document.scene().view.time; });
    update();
}

void LessonController::update() {
    editedState() = updatedState(m_document.snapshot(), m_asks, m_isPresenting);
    const bool awaited =
        std::exchange(m_layout, layoutOf(m_document.snapshot(), m_isPresenting)).awaitsAnswer;
    if (awaited != m_layout.awaitsAnswer)
        emit phaseChanged();
}

void LessonController::answer(std::optional<int> choice) {
    if (state().phase != Phase::Open)
        return;
    editedState().choice = choice;
    const auto move = m_layout.scene.lesson.move();
    if (!move || !hasSlider(m_layout.scene, move->slider)) {
        setPhase(Phase::Answered);
        return;
    }
    m_slider = parameterOf(m_layout.scene, move->slider);
    const double from = std::isfinite(m_slider.value) ? m_slider.value : move->to;
    m_slider.play = {{from, move->to}, m_slider.play.log && from > 0 && move->to > 0};
    m_document.beginGesture();
    setPhase(Phase::Moving);
    m_move.start();
}

void LessonController::moveSlider(double progress) {
    if (state().phase != Phase::Moving)
        return;
    const double value =
        progress < 1 ? roundedToDigits(m_slider.play.fromUnit(progress), 4) : m_slider.play.high;
    try {
        m_document.continueGesture(m_slider.name,
                                   [&](Scene& scene) { m_slider.set(scene, value, Entry::Slid); });
    } catch (const InputError&) {
        return; // the slider goes as far as it can
    }
}

void LessonController::tryNumber(const QString& typed) {
    if (state().phase != Phase::Open)
        return;
    const Judgement judgement = judge(solutionOf(m_document.start()), typed);
    // The same again, as from a second press of Enter, is no second try.
    const bool isNew = std::exchange(editedState().typed, typed.trimmed()) != typed.trimmed();
    editedState().judgement = judgement;
    if (judgement.kind == Judgement::Kind::Right) {
        answer(std::nullopt);
    } else if (isNew && judgement.isMiss() && ++editedState().misses > 1) {
        advance();
    }
    emit m_document.changed();
}

void LessonController::drawAnother() {
    constexpr int mostTries = 20; // a draw may have only one value
    const Scene& start = m_document.start();
    Scene drawn = start;
    for (int tries = 0; tries < mostTries && drawn.physics == start.physics; ++tries)
        drawn = drawnScene(start, m_seeds.generate64());
    // The teacher's own change of the start must still count as one.
    OpenedScene& opened = *m_document.snapshot().opened;
    if (start.physics == opened.origin.scene.physics || std::ranges::count(opened.draws, start.physics) > 0)
        opened.draws.push_back(drawn.physics);
    m_document.restart(tr("Another one"), drawn);
}

bool LessonController::advance() {
    if (state().phase == Phase::Moving) {
        m_move.setCurrentTime(m_move.duration());
    } else if (state().phase != Phase::Open) {
        return false;
    } else if (state().hints < m_document.start().lesson.question.value_or(Question()).hints.size()) {
        ++editedState().hints;
        emit m_document.changed();
    } else {
        answer(std::nullopt);
    }
    return true;
}

bool LessonController::uncover(int direction) {
    const int step = m_document.scene().view.step;
    const int count = stepCount(m_layout.scene);
    const int next = std::min(step, count) + direction;
    const bool isInCourse = m_document.origin().course != nullptr;
    if (count == 0 || m_layout.awaitsAnswer || (step == 0 && isInCourse))
        return false;
    if (next < 1 || next > count)
        return !isInCourse; // one press too many must not leave the scene for the first lesson
    m_document.edit(
        tr("Step by step"), [next](Scene& scene) { scene.view.step = next; }, options::step.key);
    return true;
}

void LessonController::setShowsEverything(bool shown) {
    if (state().phase == Phase::Moving)
        advance();
    if (!shown)
        m_document.showView(m_document.start().view.name);
    editedState().showsEverything = shown;
    emit m_document.changed();
}

void LessonController::setPresenting(bool presenting) {
    if (std::exchange(m_isPresenting, presenting) == presenting)
        return;
    editedState().showsEverything = false;
    emit m_document.changed();
    emit phaseChanged();
}

void LessonController::resetAll() {
    Scene start = m_document.start();
    if (!m_document.snapshot().isSlide()) {
        start = withWordsOf(m_document.origin().scene, start);
        start.view.name = m_document.scene().view.name;
    }
    m_document.restart(tr("Reset all"), start);
}

void LessonController::startHere() {
    m_document.restart(tr("Start the slide here"), withoutAnswer(m_document.scene(), m_document.start()));
}

void LessonController::setAsksQuestions(bool asks) {
    m_asks = asks;
    QSettings().setValue(questionsSetting, asks);
    if (state().phase == Phase::Moving)
        advance();
    // update() closes the question again if the class has left the case that it asks about.
    setPhase(asks && state().phase == Phase::Unasked ? Phase::Open : state().phase);
}

void LessonController::setPhase(Phase phase) {
    editedState().phase = phase;
    emit m_document.changed();
}

} // namespace invmass
