#pragma once

#include "ui/render/typeset.h"

#include <QComboBox>

namespace invmass {

/// A combo box whose items are set as in print, and which the wheel turns only when it has focus.
class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    /// `name` is its object name, and `description` what a screen reader calls it.
    ChoiceBox(const QString& name, const QString& description);

    /// Changes only what differs, so it is cheap to call on every change of the scene.
    void present(const QStringList& items, int current);
    /// Such items are shown letter for letter.
    void setUsersWords(const QStringList& words) { m_usersWords = words; }
    [[nodiscard]] Typeset itemTypeset(int item) const;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }
    void showPopup() override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QStringList m_items;
    QStringList m_usersWords;
};

} // namespace invmass
