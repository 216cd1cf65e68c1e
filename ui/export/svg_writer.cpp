#include "ui/export/svg_writer.h"

#include "ui/render/grouping.h"
#include "ui/render/typeset.h"

#include <QBuffer>
#include <QPaintEngine>
#include <QPainterPath>
#include <QtMath>

namespace invmass {
namespace {

QString svgNumber(double value) {
    return QString::number(std::round(value * 1000) / 1000 + 0.0, 'g', 9);
}

QString attribute(const char* name, const QString& value) {
    return QString(R"( %1="%2")").arg(name, value.toHtmlEscaped());
}

QString attribute(const char* name, double value) {
    return attribute(name, svgNumber(value));
}

QString boxAttributes(const QRectF& box) {
    return attribute("x", box.x()) + attribute("y", box.y()) + attribute("width", box.width()) +
           attribute("height", box.height());
}

/// `role` is "fill" or "stroke".
QString paintAttributes(const QByteArray& role, const QColor& color) {
    return attribute(role, color.name()) +
           (color.alpha() < 255 ? attribute(role + "-opacity", color.alphaF()) : QString());
}

/// A viewer would put a comma at either end of a right-to-left run on the wrong side, but for these marks.
QString withDirection(const QTextItem& item) {
    QString text = item.text();
    if (text.isEmpty() || !item.renderFlags().testFlag(QTextItem::RightToLeft))
        return text;
    const auto markFor = [](QChar end) { return end.isLetter() ? QString() : QString("\u200f"); };
    return markFor(text.front()) + text + markFor(text.back());
}

QString pathData(const QPainterPath& path) {
    QString data;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element step = path.elementAt(i);
        data += QStringView(u"MLC ")[step.type] + svgNumber(step.x) + ',' + svgNumber(step.y);
    }
    return data;
}

} // namespace

/// Geometry is written in the sheet's own units, so that no element but upright text has a transform.
class SvgWriter::Engine : public QPaintEngine, public Grouping {
public:
    explicit Engine(QSizeF sheet) : QPaintEngine(AllFeatures), m_sheet(sheet) {}

    QString clips;
    QString body;

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override {
        setGroup({});
        closeElement();
        return true;
    }
    [[nodiscard]] Type type() const override { return User; }
    /// The state is read from the painter when something is drawn.
    void updateState(const QPaintEngineState& /*state*/) override {}

    void setGroup(const QString& name) override {
        if (m_groupIsOpen) {
            closeElement();
            body += "</g>\n";
        }
        m_groupIsOpen = false;
        m_group = name;
    }

    void drawPath(const QPainterPath& path) override { addPath(path, painter()->brush(), "Z"); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList(points, points + count));
        addPath(path, mode == PolylineMode ? QBrush() : painter()->brush(), mode == PolylineMode ? "" : "Z");
    }

    void drawPixmap(const QRectF& box, const QPixmap& pixmap, const QRectF& source) override {
        drawImage(box, pixmap.toImage(), source, {});
    }

    void drawImage(const QRectF& box, const QImage& image, const QRectF& source,
                   Qt::ImageConversionFlags /*flags*/) override {
        QBuffer png;
        image.copy(source.toRect()).save(&png, "png");
        openElement("<image" + boxAttributes(painter()->transform().mapRect(box)) + clipAttribute() +
                        R"( preserveAspectRatio="none" xlink:href="data:image/png;base64,)",
                    "\"/>\n", false);
        body += png.data().toBase64();
    }

    /// The runs of one label, each in its own type, become the spans of one text.
    void drawTextItem(const QPointF& baseline, const QTextItem& item) override {
        const QTransform transform = painter()->transform();
        const QFont font = item.font();
        const double angle = qRadiansToDegrees(std::atan2(transform.m12(), transform.m11()));
        const QPointF start = QTransform().rotate(-angle).map(transform.map(baseline));
        const double size = scale() * font.pixelSize();
        openElement(
            "<text" + paintAttributes("fill", painter()->pen().color()) +
                attribute("font-family", portableFamilies(font)) +
                (angle != 0 ? attribute("transform", "rotate(" + svgNumber(angle) + ')') : QString()) +
                R"( xml:space="preserve">)",
            "</text>\n",
            std::abs(start.x() - m_textEnd.x()) < 1 && std::abs(start.y() - m_textEnd.y()) < size);
        body += "<tspan" + attribute("x", start.x()) + attribute("y", start.y()) +
                attribute("font-size", size) + (font.bold() ? R"( font-weight="bold")" : "") +
                (font.italic() ? R"( font-style="italic")" : "") + '>' + withDirection(item).toHtmlEscaped() +
                "</tspan>";
        m_textEnd = start + QPointF(scale() * item.width(), 0);
    }

private:
    [[nodiscard]] double scale() const { return std::sqrt(painter()->transform().determinant()); }

    QString clipAttribute() {
        const QRectF clip = painter()->transform().mapRect(painter()->clipBoundingRect());
        if (!painter()->hasClipping() || clip.adjusted(-2, -2, 3, 3).contains(QRectF({}, m_sheet)))
            return {};
        const QString rect = "<rect" + boxAttributes(clip) + "/>";
        if (!m_clipRects.contains(rect)) {
            m_clipRects << rect;
            clips += QString("<clipPath id=\"clip%1\">%2</clipPath>\n").arg(m_clipRects.size()).arg(rect);
        }
        return attribute("clip-path", QString("url(#clip%1)").arg(m_clipRects.indexOf(rect) + 1));
    }

    [[nodiscard]] QString strokeAttributes(const QPen& pen) const {
        const double width = scale() * (pen.widthF() > 0 ? pen.widthF() : 1);
        QString text = paintAttributes("stroke", pen.color()) + attribute("stroke-width", width);
        if (pen.capStyle() != Qt::FlatCap)
            text += attribute("stroke-linecap", pen.capStyle() == Qt::RoundCap ? "round" : "square");
        if (pen.joinStyle() == Qt::RoundJoin)
            text += attribute("stroke-linejoin", "round");
        QStringList dashes;
        for (const double length : pen.dashPattern())
            dashes << svgNumber(length * width);
        return dashes.isEmpty() ? text : text + attribute("stroke-dasharray", dashes.join(','));
    }

    void addPath(const QPainterPath& path, const QBrush& brush, const char* ending) {
        const bool fills = brush.style() != Qt::NoBrush;
        const bool strokes = painter()->pen().style() != Qt::NoPen;
        if (path.isEmpty() || !(fills || strokes))
            return;
        // Like lines, such as the ticks of an axis, make one element.
        openElement("<path" + (fills ? paintAttributes("fill", brush.color()) : attribute("fill", "none")) +
                        (strokes ? strokeAttributes(painter()->pen()) : QString()) + clipAttribute() +
                        " d=\"",
                    "\"/>\n", !fills);
        body += pathData(painter()->transform().map(path)) + ending;
    }

    /// A group is opened only for its first element, so none is empty.
    void openElement(const QString& opening, const QString& closing, bool mayContinue) {
        const bool opensGroup = !m_group.isEmpty() && !m_groupIsOpen;
        if (mayContinue && !opensGroup && opening == m_opening)
            return;
        closeElement();
        if (opensGroup) {
            // A curve and its dot may share a key, but no two elements an id.
            const int uses = ++m_groupUses[m_group];
            body +=
                "<g" + attribute("id", uses == 1 ? m_group : m_group + '-' + QString::number(uses)) + ">\n";
        }
        m_groupIsOpen = !m_group.isEmpty();
        body += m_opening = opening;
        m_closing = closing;
    }

    void closeElement() {
        body += std::exchange(m_closing, {});
        m_opening.clear();
    }

    QSizeF m_sheet;
    QStringList m_clipRects;
    QString m_group;
    QHash<QString, int> m_groupUses;
    bool m_groupIsOpen = false;
    QString m_opening; ///< of the element being written
    QString m_closing;
    QPointF m_textEnd;
};

SvgWriter::SvgWriter(Sheet sheet)
    : m_sheet(std::move(sheet)), m_engine(std::make_unique<Engine>(m_sheet.units)) {}

SvgWriter::~SvgWriter() = default;

QPaintEngine* SvgWriter::paintEngine() const {
    return m_engine.get();
}

int SvgWriter::metric(PaintDeviceMetric metric) const {
    switch (metric) {
    case PdmWidth:
        return qCeil(m_sheet.units.width());
    case PdmHeight:
        return qCeil(m_sheet.units.height());
    case PdmDepth:
        return 32;
    case PdmDevicePixelRatio:
        return 1;
    case PdmDevicePixelRatioScaled:
        return qRound(devicePixelRatioFScale());
    default:
        return 96; // dots to the inch; nothing asks for the other metrics
    }
}

QByteArray SvgWriter::file() const {
    const QString box = "0 0 " + svgNumber(m_sheet.units.width()) + ' ' + svgNumber(m_sheet.units.height());
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg" + attribute("width", m_sheet.width) +
            attribute("height", m_sheet.height) + attribute("viewBox", box) +
            attribute("xmlns", "http://www.w3.org/2000/svg") +
            attribute("xmlns:xlink", "http://www.w3.org/1999/xlink") + ">\n" +
            (m_sheet.title.isEmpty()
                 ? QString()
                 : "<title>" + withoutControls(m_sheet.title).toHtmlEscaped() + "</title>\n") +
            (m_engine->clips.isEmpty() ? QString() : "<defs>\n" + m_engine->clips + "</defs>\n") +
            m_engine->body + "</svg>\n")
        .toUtf8();
}

} // namespace invmass
