#include "ui/controls/slider_row.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_field.h"
#include "ui/controls/value_slider.h"

#include <QRegularExpression>

namespace invmass {

SliderRow::SliderRow(Workspace& workspace, const QString& name, QWidget* caption, Ink ink, Widths widths)
    : m_workspace(workspace), m_name(name), m_slider(new ValueSlider(name + "-slider", ink, widths.slider)),
      m_field(new NumberField(name + "-field", widths.field)),
      m_play(new GlyphButton(Glyph::Play, name + "-play", {})),
      m_message(new MathLabel({}, MathLabel::Fit::Wrap, {12})) {

    m_message->setObjectName(name + "-message");
    auto* layout = columnOf({m_message}, 1);
    layout->insertLayout(0, rowOf({caption, m_slider, m_field, m_play}, 3));
    setLayout(layout);

    Document& document = workspace.document;
    connect(m_slider, &ValueSlider::grabbed, &document, &Document::beginGesture);
    connect(m_slider, &ValueSlider::dropped, &document, &Document::endGesture);
    connect(m_slider, &ValueSlider::draggedTo, this, [this](double position) {
        QString remark;
        const Parameter parameter = m_parameter;
        m_editing = true;
        m_workspace.document.continueGesture(parameter.name, [&](Scene& scene) {
            remark = parameter.set(scene, parameter.track.valueAt(position), Entry::Slid);
        });
        m_editing = false;
        say(remark);
    });
    connect(m_slider, &ValueSlider::jumpedTo, this,
            [this](double position) { set(m_parameter.track.valueAt(position), Entry::Slid); });
    connect(m_slider, &ValueSlider::stepped, this, [this](double steps, bool repeats) {
        if (!repeats)
            ++m_keyPresses;
        set(m_parameter.track.stepped(m_parameter.value, steps), Entry::Slid,
            m_name + '/' + QString::number(m_keyPresses));
    });
    connect(m_field, &NumberField::entered, this, &SliderRow::enter);
    const auto togglePlay = [this] { m_workspace.player.toggle(m_name); };
    connect(m_slider, &ValueSlider::playToggled, this, togglePlay);
    connect(m_play, &QToolButton::clicked, this, togglePlay);
    connect(&workspace.player, &Player::startedOrStopped, this,
            [this] { m_play->setGlyph(m_workspace.player.slider() == m_name ? Glyph::Pause : Glyph::Play); });
    refresh();
}

void SliderRow::refresh() {
    const QString oldName = std::exchange(m_parameter, parameterOf(m_workspace.scene(), m_name)).name;
    if (m_parameter.name != oldName) {
        m_slider->setAccessibleName(m_parameter.name);
        m_field->setAccessibleName(m_parameter.name);
        m_play->setDescription(tr("Play: %1").arg(m_parameter.name));
    }
    m_slider->present(m_parameter.track.position(m_parameter.value));
    m_field->present(m_parameter.text);
    if (!m_editing)
        say({});
}

void SliderRow::say(const QString& message, bool isRefusal) {
    if (message.isEmpty() && m_message->isHidden() &&
        m_message->testAttribute(Qt::WA_WState_ExplicitShowHide))
        return;
    m_message->setText(message);
    m_message->setPlain(isRefusal);
    m_message->setInk(isRefusal ? Ink::Orange : Ink::Muted);
    m_message->setVisible(!message.isEmpty());
    m_field->setAccessibleDescription(message);
}

void SliderRow::set(double value, Entry entry, const QString& mergeKey) {
    QString remark;
    const Parameter parameter = m_parameter;
    m_workspace.document.edit(
        parameter.name, [&](Scene& scene) { remark = parameter.set(scene, value, entry); }, mergeKey);
    say(remark);
}

void SliderRow::enter(const QString& text) {
    // A field of a particle that has just been removed still reports as it loses focus.
    if (!sliderNames(m_workspace.scene()).contains(m_name))
        return;
    try {
        set(m_parameter.parse(text), Entry::Typed);
        static const QRegularExpression likeRadians(R"(^\s*[-−+]?[0-3]?[.,]\d+\s*$)");
        if (m_parameter.track.degrees && text.contains(likeRadians))
            say(tr("Taken as degrees; for radians, add rad."));
    } catch (const InputError& error) {
        say(error.what(), true);
    }
}

} // namespace invmass
