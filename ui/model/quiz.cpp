#include "ui/model/quiz.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "ui/scene/parameters.h"

#include <QSettings>

namespace invmass {
namespace {

const char* const questionsSetting = "ask_questions";

/// Whether a question about the one is a question about the other.
bool showSameCase(const Scene& first, const Scene& second) {
    return first.physics == second.physics && first.events.simulation == second.events.simulation &&
           first.events.file == second.events.file && first.events.cuts == second.events.cuts &&
           first.view.tolerance == second.view.tolerance;
}

} // namespace

Quiz::Quiz(Document& document)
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
        if (m_phase == Phase::Moving)
            setPhase(Phase::Answered);
    });
    connect(&document, &Document::replaced, this, [this] {
        if (const auto put = m_document.showing().question)
            resume(*put);
        else
            begin();
    });
    connect(&document, &Document::changed, this, &Quiz::followScene);
    begin();
}

void Quiz::begin() {
    m_asked = m_document.scene();
    m_choice.reset();
    setPhase(m_asks && m_asked.lesson.question ? Phase::Open : Phase::Unasked);
}

void Quiz::resume(const Showing::PutQuestion& put) {
    m_asked = put.asked;
    m_choice = put.choice;
    m_phase = put.isOpen && m_asks ? Phase::Open : Phase::Unasked;
    if (put.answered)
        m_phase = Phase::Answered;
    emit changed();
}

void Quiz::followScene() {
    if (m_document.scene().lesson.question != m_asked.lesson.question)
        begin();
    else if (m_phase == Phase::Open && (!showSameCase(m_asked, m_document.scene()) ||
                                        (m_asked.view.name != m_document.scene().view.name)))
        skip();
}

void Quiz::answer(std::optional<int> choice) {
    if (m_phase != Phase::Open)
        return;
    m_choice = choice;
    const auto move = m_asked.lesson.question.value_or(Question()).move;
    if (!move || !sliderNames(m_asked).contains(move->slider)) {
        setPhase(Phase::Answered);
        return;
    }
    m_slider = parameterOf(m_asked, move->slider);
    const double from = std::isfinite(m_slider.value) ? m_slider.value : move->to;
    m_slider.play = {{from, move->to}, m_slider.play.log && from > 0 && move->to > 0};
    m_document.beginGesture();
    setPhase(Phase::Moving);
    m_move.start();
}

void Quiz::moveSlider(double progress) {
    if (m_phase != Phase::Moving)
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

bool Quiz::advance() {
    if (m_phase == Phase::Open)
        answer(std::nullopt);
    else if (m_phase == Phase::Moving)
        m_move.setCurrentTime(m_move.duration());
    else
        return false;
    return true;
}

void Quiz::skip() {
    if (m_phase == Phase::Open)
        setPhase(Phase::Unasked);
    else
        advance();
}

void Quiz::setAsksQuestions(bool asks) {
    m_asks = asks;
    QSettings().setValue(questionsSetting, asks);
    if (!asks)
        skip();
    else if (showSameCase(m_document.scene(), m_document.origin().start))
        begin();
}

void Quiz::setPhase(Phase phase) {
    m_phase = phase;
    m_document.showing().question = {
        m_asked, phase == Phase::Open,
        phase == Phase::Answered ? std::optional(m_document.scene()) : std::nullopt, m_choice};
    emit changed();
}

} // namespace invmass
