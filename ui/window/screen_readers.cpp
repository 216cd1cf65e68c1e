#include "ui/window/screen_readers.h"

#include "ui/common/text.h"
#include "ui/controls/math_label.h"
#include "ui/controls/value_slider.h"
#include "ui/figures/description.h"
#include "ui/language/language.h"
#include "ui/plots/figure_widget.h"

#include <QAccessibleWidget>

namespace invmass {
namespace {

class SpokenSlider : public QAccessibleWidget, public QAccessibleValueInterface {
public:
    explicit SpokenSlider(ValueSlider* slider)
        : QAccessibleWidget(slider, QAccessible::Slider), m_slider(*slider) {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        // On Linux a value is a bare number, so the description has the unit too.
        if (kind == QAccessible::Value || kind == QAccessible::Description)
            return quantityText(m_slider.shownAt(), m_slider.track().quantity);
        return QAccessibleWidget::text(kind);
    }

    void* interface_cast(QAccessible::InterfaceType type) override {
        return type == QAccessible::ValueInterface ? static_cast<QAccessibleValueInterface*>(this)
                                                   : QAccessibleWidget::interface_cast(type);
    }

    [[nodiscard]] QVariant currentValue() const override {
        // The η of the beam axis is infinite.
        const Scale& range = m_slider.track().range;
        return shown(std::isfinite(m_slider.shownAt())
                         ? m_slider.shownAt()
                         : std::clamp(m_slider.shownAt(), range.low, range.high));
    }
    [[nodiscard]] QVariant minimumValue() const override { return shown(m_slider.track().range.low); }
    [[nodiscard]] QVariant maximumValue() const override { return shown(m_slider.track().range.high); }
    [[nodiscard]] QVariant minimumStepSize() const override {
        return shown(m_slider.track().range.high - m_slider.track().range.low) / 100;
    }
    void setCurrentValue(const QVariant& value) override {
        if (std::isfinite(value.toDouble()))
            emit m_slider.jumpedTo(m_slider.track().position(value.toDouble() / shown(1)));
    }

private:
    [[nodiscard]] double shown(double value) const { return shownValue(value, m_slider.track().quantity); }

    ValueSlider& m_slider;
};

class SpokenFigure : public QAccessibleWidget {
public:
    explicit SpokenFigure(FigureWidget* plots)
        : QAccessibleWidget(plots, QAccessible::Chart), m_plots(*plots) {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        if (kind != QAccessible::Description)
            return QAccessibleWidget::text(kind);
        QStringList sentences;
        for (const Panel& panel : m_plots.figure().panels)
            sentences << sentenceOn(panel);
        return withDecimalSign(sentences.join('\n').trimmed());
    }

private:
    const FigureWidget& m_plots;
};

QAccessibleInterface* spokenForm(const QString& /*className*/, QObject* object) {
    if (auto* slider = qobject_cast<ValueSlider*>(object))
        return new SpokenSlider(slider);
    if (auto* plots = qobject_cast<FigureWidget*>(object))
        return new SpokenFigure(plots);
    if (auto* label = qobject_cast<MathLabel*>(object))
        return new QAccessibleWidget(label, QAccessible::StaticText);
    return nullptr;
}

} // namespace

void supportScreenReaders() {
    QAccessible::installFactory(spokenForm);
}

} // namespace invmass
