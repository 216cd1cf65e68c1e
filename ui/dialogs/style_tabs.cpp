#include "ui/dialogs/style_tabs.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/dialogs/canvas_form.h"
#include "ui/export/styling.h"
#include "ui/figures/typed_range.h"
#include "ui/figures/views.h"
#include "ui/scene/names.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

namespace invmass {

StyleTabs::StyleTabs(ExportJob& job, bool isSweep) : m_job(job), m_isSweep(isSweep) {
    setObjectName("style-tabs");
    addCanvasTab();
    addPartsTab();
    addWordsTab();
}

QFormLayout& StyleTabs::addFormTab(const QString& title) {
    auto* form = new QFormLayout;
    addTab(widgetWith(form), title);
    return *form;
}

QLineEdit* StyleTabs::makeField(const QString& name, const QString& description) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(description);
    field->setMaxLength(longestFigureText);
    connect(field, &QLineEdit::textEdited, this, &StyleTabs::changed);
    return field;
}

void StyleTabs::addCanvasTab() {
    QFormLayout& form = addFormTab(tr("Page and style"));
    m_canvas = new CanvasForm(form, this);
    connect(m_canvas, &CanvasForm::changed, this, &StyleTabs::changed);
    const auto setter = [this](bool FigureStyle::*member) {
        return [this, member](bool on) {
            m_job.scene.figure.*member = on;
            showParts();
            emit changed();
        };
    };
    const auto choice = [&](const char* name, const QStringList& items, bool FigureStyle::*member) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->addItems(items);
        connect(box, &QComboBox::activated, this, [set = setter(member)](int index) { set(index == 1); });
        return box;
    };
    const auto option = [&](const char* name, const QString& text, bool FigureStyle::*member) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        connect(box, &QCheckBox::clicked, this, setter(member));
        return box;
    };
    m_style = choice("style", {tr("Screen"), tr("Paper")}, &FigureStyle::paper);
    m_font = choice("font", {tr("Sans"), tr("Serif")}, &FigureStyle::serif);
    m_font->setAccessibleName(tr("Font"));
    m_fontSize = makeField("font-size", tr("Size of the type in points"));
    m_fontSize->setPlaceholderText(tr("automatic"));
    m_transparent = option("transparent", tr("T&ransparent background"), &FigureStyle::transparent);
    m_dark = option("dark", tr("Dar&k colours"), &FigureStyle::dark);
    form.addRow(tr("St&yle"), m_style);
    form.addRow(tr("Type"), rowOf({m_font, m_fontSize, new QLabel("pt")}));
    m_legend = named("legend-place", new QComboBox);
    m_legend->setPlaceholderText(tr("where you put it"));
    for (const NamedLegendSetting& one : namedLegendSettings)
        m_legend->addItem(invmass::tr(one.label));
    connect(m_legend, &QComboBox::activated, this, [this](int index) {
        placeLegends(m_job.scene, m_job.view, namedLegendSettings.at(index).setting);
        emit changed();
    });
    form.addRow(tr("Legend"), m_legend);
    form.addRow(QString(), m_transparent);
    form.addRow(QString(), m_dark);
}

void StyleTabs::addPartsTab() {
    m_parts = named("parts", new QListWidget);
    m_parts->setAccessibleName(tr("Parts that are shown"));
    m_parts->setFrameShape(QFrame::NoFrame);
    addTab(m_parts, tr("Parts"));
    connect(m_parts, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        takePart(m_parts->row(item), item->checkState() == Qt::Checked);
    });
}

void StyleTabs::addWordsTab() {
    QFormLayout& form = addFormTab(tr("Text and axes"));
    const auto addText = [&](const char* name, const QString& label, QString Wording::*member) {
        QLineEdit* field = makeField(name, label);
        connect(field, &QLineEdit::textEdited, this, [this, member](const QString& text) {
            Wording wording = m_job.scene.figure.wording(m_job.view);
            wording.*member = text.trimmed();
            m_job.scene.figure.setWording(m_job.view, wording);
        });
        form.addRow(label, field);
        return field;
    };
    const auto addRange = [&](const QString& name, Axis Panel::*axis, AxisSettings PlotSettings::*settings) {
        const AxisFields fields{axis, settings,
                                makeField("figure-" + name + "-from", tr("Start of the %1 axis").arg(name)),
                                makeField("figure-" + name + "-to", tr("End of the %1 axis").arg(name))};
        form.addRow(tr("%1 range").arg(name), rowOf({fields.low, new QLabel(tr("to")), fields.high}));
        return fields;
    };
    m_title = addText("figure-title", tr("Title"), &Wording::title);
    m_xLabel = addText("x-label", tr("x label"), &Wording::xLabel);
    m_yLabel = addText("y-label", tr("y label"), &Wording::yLabel);
    m_ranges = {addRange("x", &Panel::x, &PlotSettings::x), addRange("y", &Panel::y, &PlotSettings::y)};
}

void StyleTabs::showJob() {
    const FigureStyle& style = m_job.scene.figure;
    FigureContext rough = m_job.context;
    rough.quick = true;
    m_usual = buildFigure(m_job.view, m_job.scene, rough);
    m_canvas->show(style.canvas);
    m_style->setCurrentIndex(style.paper ? 1 : 0);
    m_font->setCurrentIndex(style.serif ? 1 : 0);
    m_fontSize->setText(style.fontSize ? qString(exactText(*style.fontSize)) : QString());
    m_transparent->setChecked(style.transparent);
    m_dark->setChecked(style.dark);
    m_legend->setCurrentIndex(placeAmongNamed(m_job.scene.view.plot(m_usual.panels.front().name).legend));
    m_parts->clear();
    showParts();
    showWords();
}

bool StyleTabs::shows(FigurePart part) const {
    return (m_isSweep ? m_job.scene.figure.animated() : m_job.scene.figure).shows(part);
}

void StyleTabs::showParts() {
    const QSignalBlocker quiet(m_parts);
    int row = 0;
    const auto showRow = [&](const QString& text, bool shown) {
        QListWidgetItem* item =
            row < m_parts->count() ? m_parts->item(row) : new QListWidgetItem(text, m_parts);
        item->setCheckState(shown ? Qt::Checked : Qt::Unchecked);
        ++row;
        return item;
    };
    for (const QString& text :
         {tr("Headings"), tr("The scene's title"), tr("What is held fixed"), tr("Marker of the system"),
          tr("Grid"), tr("Legend"), tr("Caption with the values"), tr("Slider and its value"),
          tr("Channel and cuts"), tr("Results of the fit")})
        showRow(text, shows(static_cast<FigurePart>(row)));
    m_parts->setRowHidden(static_cast<int>(FigurePart::Slider), !m_isSweep);
    const bool hasStatement = m_job.scene.figure.paper && panelsOf(m_job.view).contains(eventMassesPlot);
    m_parts->setRowHidden(static_cast<int>(FigurePart::Selection), !hasStatement);
    m_parts->setRowHidden(static_cast<int>(FigurePart::Results), !hasStatement || !m_job.scene.events.fit);
    QStringList listed;
    for (const Panel& panel : m_usual.panels) {
        for (const Series& series : panel.series) {
            if (series.key.isEmpty() || series.label.isEmpty() || listed.contains(series.key))
                continue;
            listed << series.key;
            showRow(series.label, isCurveShown(m_job.scene, panel.name, series.key))
                ->setData(Qt::UserRole, series.key);
        }
    }
}

void StyleTabs::takePart(int row, bool shown) {
    FigureStyle& style = m_job.scene.figure;
    if (row < figurePartNames().size()) {
        // A choice that equals the style's default is not stored, so it follows a later change of style.
        const auto part = static_cast<FigurePart>(row);
        style.parts.erase(part);
        if (shows(part) != shown)
            style.parts[part] = shown;
    } else {
        setCurveShown(m_job.scene, m_job.view, m_parts->item(row)->data(Qt::UserRole).toString(), shown);
    }
    showParts();
    emit changed();
}

void StyleTabs::showWords() {
    const Wording wording = m_job.scene.figure.wording(m_job.view);
    const Panel& first = m_usual.panels.front();
    m_title->setText(wording.title);
    m_xLabel->setText(wording.xLabel);
    m_yLabel->setText(wording.yLabel);
    m_xLabel->setPlaceholderText(first.x.label);
    m_yLabel->setPlaceholderText(first.y.label);
    for (const AxisFields& fields : m_ranges) {
        const bool isOffered = m_usual.plotCount() == 1 && takesRange(first, first.*fields.axis);
        const bool isSet = isOffered && (m_job.scene.view.plot(first.name).*fields.settings).range;
        const Scale& scale = (first.*fields.axis).scale;
        for (const auto& [field, end] : {std::pair{fields.low, scale.low}, {fields.high, scale.high}}) {
            field->setEnabled(isOffered);
            field->setText(isSet ? qString(roundedText(end, 6)) : QString());
            field->setPlaceholderText(isOffered ? tr("automatic") : QString());
            field->setToolTip(m_usual.plotCount() == 1 ? QString()
                                                       : tr("Choose one plot to set its ranges."));
        }
    }
}

ExportJob StyleTabs::withNumbers() const {
    ExportJob job = m_job;
    job.scene.figure.canvas = m_canvas->canvas();
    job.scene.figure.fontSize.reset();
    if (!m_fontSize->text().trimmed().isEmpty())
        job.scene.figure.fontSize = parseFontSize(m_fontSize->text());
    const Panel& first = m_usual.panels.front();
    for (const AxisFields& fields : m_ranges) {
        if (!fields.low->isModified() && !fields.high->isModified())
            continue;
        const Axis& axis = first.*fields.axis;
        const QString low = fields.low->text().trimmed();
        const QString high = fields.high->text().trimmed();
        if (low.isEmpty() != high.isEmpty())
            throw InputError(
                tr("%1: give both ends of the range, or neither.").arg(axis.label).toStdString());
        job.scene.view.editPlot(first.name, [&](PlotSettings& plot) {
            (plot.*fields.settings).range =
                low.isEmpty() ? std::nullopt : std::optional(typedRange(axis, low, high));
        });
    }
    return job;
}

} // namespace invmass
