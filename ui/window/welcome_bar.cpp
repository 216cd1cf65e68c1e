#include "ui/window/welcome_bar.h"

#include "ui/controls/boxes.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"

#include <QPushButton>
#include <QSettings>

namespace invmass {
namespace {

const char* const welcomeSetting = "welcome_dismissed";

} // namespace

WelcomeBar::WelcomeBar() : m_dismissed(QSettings().value(welcomeSetting).toBool()) {
    setObjectName("welcome");
    auto* sentence = new MathLabel(tr("Drag a slider to see the invariant mass M of these particles change, "
                                      "and how far the formula that treats them as massless falls short."),
                                   MathLabel::Fit::Shrink, {14}, Ink::Accent);
    auto* lessons = new QPushButton(tr("Start the lessons"));
    lessons->setObjectName("start-lessons");
    auto* close = new GlyphButton(Glyph::Close, "dismiss-welcome", tr("Do not show this again"));
    auto* row = rowOf({lessons, close}, 8);
    row->insertWidget(0, sentence, 1);
    row->setContentsMargins(14, 2, 8, 4);
    setLayout(row);
    connect(lessons, &QPushButton::clicked, this, &WelcomeBar::lessonsRequested);
    connect(close, &QToolButton::clicked, this, [this] {
        m_dismissed = true;
        QSettings().setValue(welcomeSetting, true);
        hide();
    });
}

void WelcomeBar::offer(bool hasRoom) {
    setVisible(hasRoom && !m_dismissed);
}

} // namespace invmass
