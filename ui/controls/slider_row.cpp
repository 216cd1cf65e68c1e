#include "ui/controls/slider_row.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
#include "ui/controls/bubble.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/number_field.h"
#include "ui/controls/value_slider.h"
#include "ui/language/language.h"
#include "ui/scene/cut_edits.h"
#include "ui/scene/glossary.h"
#include "ui/scene/options.h"
#include "ui/scene/typing_warning.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace invmass {

SliderRow::SliderRow(Workspace& workspace, const ControlRef& control, QWidget* caption, Ink ink,
                     Widths widths)
    : m_workspace(workspace), m_control(control),
      m_slider(new ValueSlider(control.name() + "-slider", ink, widths.slider)),
      m_field(new NumberField(control.name() + "-field", widths.field)),
      m_play(new GlyphButton(Glyph::Play, control.name() + "-play", {})),
      m_message(new Bubble(*this, control.name() + "-message")) {
    auto* row = rowOf({m_slider, m_field, m_play}, 4);
    setLayout(row);
    if (caption != nullptr) {
        row->insertWidget(0, caption);
        caption->setMinimumHeight(23);
    }
    // Level with the track, above the labels of its ends.
    for (QWidget* widget : std::array<QWidget*, 3>{caption, m_field, m_play})
        layout()->setAlignment(widget, Qt::AlignTop);

    Document& document = workspace.document;
    connect(&document, &Document::replaced, this, [this] { m_lastFitted.reset(); });
    connect(&document, &Document::gestureEnded, this, &SliderRow::followScene);
    connect(m_slider, &ValueSlider::grabbed, this, [this] {
        m_workspace.document.beginGesture();
        if (m_accompanying)
            m_workspace.document.continueGesture(m_parameter.name, m_accompanying);
    });
    connect(m_slider, &ValueSlider::dropped, this, [this] {
        m_workspace.document.endGesture();
        moveRangeOn();
    });
    connect(m_slider, &ValueSlider::draggedTo, this, [this](double position) {
        QString remark;
        const Parameter parameter = m_parameter;
        const QScopedValueRollback sliding(m_workspace.sliding, static_cast<const QObject*>(this));
        m_workspace.document.continueGesture(parameter.name, [&](Scene& scene) {
            remark = apply(parameter, scene, track().valueAt(position), Entry::Slid);
        });
        say(remark);
    });
    connect(m_slider, &ValueSlider::jumpedTo, this,
            [this](double position) { set(track().valueAt(position), Entry::Slid); });
    connect(m_slider, &ValueSlider::stepped, this, [this](double steps, bool repeats) {
        // A held key stops at the end, and a fresh press goes on.
        if (!repeats) {
            ++m_keyPresses;
            if (track().stepped(m_parameter.value, steps) == m_parameter.value)
                moveRangeOn();
        }
        set(track().stepped(m_parameter.value, steps), Entry::Slid,
            m_control.name() + '/' + QString::number(m_keyPresses));
    });
    connect(m_slider, &ValueSlider::rangeRequested, this,
            [this] { emit m_workspace.requests.sliderRange(m_control, m_range); });
    connect(m_field, &NumberField::entered, this, &SliderRow::enter);
    connectPlay();
    refresh();
}

void SliderRow::connectPlay() {
    const bool isTime = m_control.control == &options::time;
    const auto toggle = [this, isTime] {
        if (m_accompanying && m_workspace.player.slider() != m_control.name())
            m_workspace.document.edit(m_parameter.name, m_accompanying);
        if (isTime)
            m_workspace.time.toggle();
        else
            m_workspace.player.toggle(m_control.name(), m_range);
    };
    const auto showState = [this, isTime] {
        const bool plays =
            isTime ? m_workspace.time.isRunning() : m_workspace.player.slider() == m_control.name();
        m_play->setGlyph(plays ? Glyph::Pause : Glyph::Play);
    };
    connect(m_slider, &ValueSlider::playToggled, this, toggle);
    connect(m_play, &QToolButton::clicked, this, toggle);
    connect(&m_workspace.player, &Player::startedOrStopped, this, showState);
    showState();
    if (!isTime)
        return;
    // It comes first and is large, as in any player.
    qobject_cast<QBoxLayout*>(layout())->removeWidget(m_play);
    qobject_cast<QBoxLayout*>(layout())->insertWidget(0, m_play);
    m_play->makeProminent();
    connect(&m_workspace.time, &TimePlayer::startedOrStopped, this, showState);
    connect(m_slider, &ValueSlider::grabbed, &m_workspace.time, &TimePlayer::stop);
    connect(&m_workspace.document, &Document::timeRan, this, &SliderRow::followScene);
}

void SliderRow::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = named("slider-menu", new QMenu(this));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Plot against this slider…"), this,
                    [this] { emit m_workspace.requests.graph(m_control.name()); });
    menu->addAction(tr("Set its &range…"), m_slider, &ValueSlider::rangeRequested);
    menu->popup(event->globalPos());
}

bool SliderRow::exists() const {
    const Scene& scene = m_workspace.scene();
    return m_control.particle.value_or(0) < scene.physics.count() && m_control.control->applies(scene);
}

void SliderRow::refresh() {
    followScene();
    if (m_workspace.sliding != this)
        say({});
}

void SliderRow::followEvents(const std::shared_ptr<EventHistograms>& events) {
    if (events && std::exchange(m_events, events).lock() != events)
        m_suggested = wholeCutRange(m_control.name(), events->study());
}

void SliderRow::followScene() {
    if (!exists())
        return;
    const QString oldName = std::exchange(m_parameter, parameterOf(m_workspace.scene(), m_control)).name;
    if (m_parameter.name != oldName) {
        m_slider->setAccessibleName(m_parameter.name);
        m_field->setAccessibleName(m_parameter.name);
        setStatusTip(meaningsIn(m_parameter.symbol));
        for (QWidget* part : std::array<QWidget*, 2>{m_slider, m_field})
            part->setStatusTip(statusTip());
        m_play->setDescription(tr("Play: %1").arg(m_parameter.name));
    }
    if (m_suggested) {
        const double value = std::isfinite(m_parameter.value) ? m_parameter.value : 0;
        m_parameter.limits = {m_suggested->low, std::max(m_suggested->high, value)};
        m_parameter.fitted = {m_parameter.limits};
    }
    if (m_parameter.hasOwnRange) {
        m_range = m_parameter.play;
        m_lastFitted.reset();
    } else if (m_lastFitted && (m_workspace.sliding == this || m_workspace.document.inGesture() ||
                                (m_workspace.sliding != nullptr && m_range.contains(m_parameter.value)))) {
        // A handle that was not touched keeps its place.
        m_lastFitted = m_parameter.fitted;
    } else if (m_lastFitted != m_parameter.fitted || !m_range.contains(m_parameter.value)) {
        m_lastFitted = m_range = m_parameter.fitted;
    }
    m_slider->present(track(), m_parameter.value);
    m_slider->markThreshold(m_parameter.threshold);
    m_field->present(withDecimalSign(m_parameter.text));
}

void SliderRow::moveRangeOn() {
    if (m_parameter.hasOwnRange)
        return;
    m_range = track().movedOn(m_parameter.value, m_parameter.limits);
    m_slider->present(track(), m_parameter.value);
}

void SliderRow::say(const QString& message, bool isRefusal) {
    if (message == m_field->accessibleDescription() && message.isEmpty())
        return;
    m_message->say(message, isRefusal);
    m_field->setAccessibleDescription(message);
}

QString SliderRow::apply(const Parameter& parameter, Scene& scene, double value, Entry entry) const {
    if (m_accompanying)
        m_accompanying(scene);
    return parameter.set(scene, value, entry);
}

void SliderRow::set(double value, Entry entry, const QString& mergeKey) {
    QString remark;
    const Parameter parameter = m_parameter;
    const QScopedValueRollback sliding(m_workspace.sliding,
                                       entry == Entry::Slid ? static_cast<const QObject*>(this) : nullptr);
    m_workspace.document.edit(
        parameter.name, [&](Scene& scene) { remark = apply(parameter, scene, value, entry); }, mergeKey);
    say(remark);
}

void SliderRow::enter(const QString& text) {
    // A field of a particle that has just been removed still reports as it loses focus.
    if (!exists())
        return;
    try {
        set(m_parameter.parse(text), Entry::Typed);
        static const QRegularExpression likeRadians(R"(^\s*[-−+]?[0-3]?[.,]\d+\s*$)");
        if (m_parameter.quantity == Quantity::Angle && text.contains(likeRadians))
            say(tr("Taken as degrees; for radians, add rad."));
        else if (const QString warning = typingWarning(text); !warning.isEmpty())
            say(warning);
    } catch (const InputError& error) {
        say(translated(messageOf(error)), true);
    }
}

} // namespace invmass
