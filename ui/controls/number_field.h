#pragma once

#include <QLineEdit>

namespace invmass {

/// On X11 a text field would claim Ctrl+E, as End, and so keep it from Export.
bool asksForExportKey(const QEvent& event);

/// Shows a value and reports what is typed over it. The text it shows is never read back, so
/// tabbing through it cannot round the value.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// `width` is in pixels at the usual font size.
    NumberField(const QString& name, int width);

    void present(const QString& text);
    /// In answer to entered(): what was typed stays, to be corrected, with this part of it selected.
    void refuse(int start, int length);
    /// Drops whatever was typed.
    void showValue();
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    /// The field then shows what it was last given to present, unless refuse() is called.
    void entered(const QString& text);

protected:
    bool event(QEvent* event) override;

private:
    void takeTypedText();

    QString m_value;
    int m_width;
};

} // namespace invmass
