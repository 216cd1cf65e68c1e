#pragma once

#include "core/text/quantity.h"
#include "ui/scene/scene.h"

#include <QPushButton>

class QPlainTextEdit;

namespace invmass {

/// Gives the button a menu of the scene's numbers, by their meanings. `choose` gets a name, such as m_exact.
void offerNumbers(QPushButton& button, const Scene& scene,
                  const std::function<void(const QString& name, Quantity quantity)>& choose);

/// Puts a live number, such as {m_exact:3}, into the text.
QPushButton* liveNumberButton(const char* objectName, QPlainTextEdit* text, const Scene& scene);

} // namespace invmass
