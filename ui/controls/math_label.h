#pragma once

#include "ui/render/theme.h"
#include "ui/render/typeset.h"

#include <QWidget>

namespace invmass {

/// A widget's font size over the usual one: above 1 in a presentation.
double zoomOf(const QWidget& widget);

/// A label set as in print. Its text is never read as markup.
class MathLabel : public QWidget {
    Q_OBJECT

public:
    enum class Fit {
        Natural,
        Shrink, ///< for text that changes in a drag: the type gives way, and the layout stays
        Wrap,
    };

    /// The style's size is that at the usual font size.
    explicit MathLabel(const QString& text = {}, Fit fit = Fit::Natural, TextStyle style = {},
                       Ink ink = Ink::Text);

    [[nodiscard]] const QString& text() const { return m_text; }
    void setText(const QString& text);
    void setPlain(bool plain);
    void setInk(Ink ink);
    /// Puts a sample of a curve before the text.
    void setSwatch(const Look& look) { m_swatch = look; }

    /// For Fit::Shrink: the type is as small as any of these needs it.
    void shrinkWith(std::vector<const MathLabel*> peers) { m_peers = std::move(peers); }

    /// Which of the text's lines is at a height, where one that wraps counts once.
    [[nodiscard]] int lineAt(int y) const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] TextStyle styleAt(int width) const;
    [[nodiscard]] int fittingSize() const;
    [[nodiscard]] int indent() const;

    QString m_text;
    Fit m_fit;
    TextStyle m_style;
    Ink m_ink;
    std::optional<Look> m_swatch;
    std::vector<const MathLabel*> m_peers;
};

/// A hint or a warning in small type, which wraps and may quote the user.
inline MathLabel* smallPrint(Ink ink, const QString& text = {}) {
    return new MathLabel(text, MathLabel::Fit::Wrap, {.size = 12, .plain = true}, ink);
}

} // namespace invmass
