#include "core/events/study/cut_columns.h"
#include "tests/core/table_writer.h"

#include <QRandomGenerator>
#include <QRegularExpression>

using namespace invmass;
using namespace invmass::test;

/// Random cuts, each made as a text and as a plain function of the numbers that the table was written from.
class RandomCutsTest : public QObject {
    Q_OBJECT

    struct Row {
        std::array<double, 2> pt;
        std::array<double, 2> eta;
        double x; ///< NaN for an empty cell
        bool flag;
    };
    template <typename Value>
    struct Made {
        QString text;
        std::function<Value(const Row&, std::size_t particle)> of;
    };
    using Number = Made<double>;
    /// Without a value where it is undefined.
    using Claim = Made<std::optional<bool>>;

    QRandomGenerator m_random{26};
    std::vector<Row> m_rows;
    std::optional<EventStudy> m_study;
    bool m_wasClose = false; ///< a comparison came down to rounding

    int below(int count) { return m_random.bounded(count); }
    double quarters(int low, int high) { return m_random.bounded(4 * low, 4 * high) / 4.0; }

    Number leaf() {
        const double constant = m_random.bounded(6.0) + 0.1;
        const std::array leaves{
            Number{"pt1", [](const Row& row, std::size_t) { return row.pt[0]; }},
            Number{"eta2", [](const Row& row, std::size_t) { return row.eta[1]; }},
            Number{"pt", [](const Row& row, std::size_t i) { return row.pt.at(i); }},
            Number{"eta", [](const Row& row, std::size_t i) { return row.eta.at(i); }},
            Number{"x", [](const Row& row, std::size_t) { return row.x; }},
            Number{QString::number(constant, 'g', 17), [=](const Row&, std::size_t) { return constant; }}};
        return leaves.at(below(leaves.size()));
    }

    // NOLINTBEGIN(misc-no-recursion): as deep as `depth`
    Number number(int depth) {
        if (depth == 0 || below(4) == 0)
            return leaf();
        using Rule = double (*)(double, double);
        static const std::vector<std::pair<QString, Rule>> rules{
            {"(%1+%2)", [](double a, double b) { return a + b; }},
            {"(%1-%2*2)", [](double a, double b) { return a - b * 2; }},
            {"(%1*%2)", [](double a, double b) { return a * b; }},
            {"(%1/(1+%2^2))", [](double a, double b) { return a / (1 + b * b); }},
            {"(sqrt(%1)+%2)", [](double a, double b) { return std::sqrt(a) + b; }},
            {"(-fabs(%1)+cos(%2))", [](double a, double b) { return -std::abs(a) + std::cos(b); }},
            {"(pow(%1,2)-asin(%2))", [](double a, double b) { return a * a - std::asin(b); }},
            {"max(%1, %2)", [](double a, double b) { return std::isnan(a + b) ? NAN : std::fmax(a, b); }},
            {"min(%1, %2)", [](double a, double b) { return std::isnan(a + b) ? NAN : std::fmin(a, b); }}};
        const Number a = number(depth - 1);
        if (below(5) == 0) {
            const auto& [pattern, pick] = rules[rules.size() - 1 - below(2)];
            return {pattern.left(4) + a.text + ')', [a, rule = pick](const Row& row, std::size_t) {
                        return rule(a.of(row, 0), a.of(row, 1));
                    }};
        }
        const Number b = number(depth - 1);
        const auto& [pattern, combine] = rules[below(static_cast<int>(rules.size()))];
        return {pattern.arg(a.text, b.text), [a, b, rule = combine](const Row& row, std::size_t i) {
                    return rule(a.of(row, i), b.of(row, i));
                }};
    }

    Claim comparison() {
        const Number a = number(2);
        const Number b = number(2);
        const QString sign = QStringList{"<", "<=", ">", ">=", "==", "!="}[below(6)];
        return {a.text + sign + b.text, [=, this](const Row& row, std::size_t i) -> std::optional<bool> {
                    const double left = a.of(row, i);
                    const double right = b.of(row, i);
                    m_wasClose = m_wasClose || (a.text != b.text && std::abs(left - right) < 1e-9);
                    if (std::isnan(left) || std::isnan(right))
                        return std::nullopt;
                    return sign == "!=" ? left != right
                                        : (sign.contains('<') && left < right) ||
                                              (sign.contains('>') && left > right) ||
                                              (sign.contains('=') && left == right);
                }};
    }

    Claim claim(int depth) {
        const int roll = depth == 0 ? 3 + below(4) : below(6);
        if (roll == 6)
            return {"flag", [](const Row& row, std::size_t) { return row.flag; }};
        if (roll > 2)
            return comparison();
        const Claim a = claim(depth - 1);
        if (roll == 0)
            return {(below(2) == 0 ? "not " : "!") + a.text, [a](const Row& row, std::size_t i) {
                        const auto truth = a.of(row, i);
                        return truth ? std::optional(!*truth) : std::nullopt;
                    }};
        const Claim b = claim(depth - 1);
        const bool decisive = roll == 1; // one true side decides an "or", and one false side an "and"
        return {'(' + a.text + (decisive ? " or " : " && ") + b.text + ')',
                [=](const Row& row, std::size_t i) -> std::optional<bool> {
                    const auto first = a.of(row, i);
                    const auto second = b.of(row, i);
                    if (first == decisive || second == decisive)
                        return decisive;
                    return first && second ? first : std::nullopt;
                }};
    }
    // NOLINTEND(misc-no-recursion)

    std::vector<std::uint32_t> keptBy(const QString& text) {
        std::vector<std::uint32_t> kept;
        if (m_study)
            CutColumns().select(*m_study, parseCutsWithColumns(text.toStdString()), kept);
        return kept;
    }

private slots:
    void initTestCase() {
        QByteArray text = "pt1,eta1,phi1,pt2,eta2,phi2,x,flag,MET [MeV]\n";
        for (int i = 0; i < 60; ++i) {
            // No η is 0 or 1, where rounding would decide whether a root or an arcsine exists.
            const Row& row = m_rows.emplace_back(Row{{quarters(1, 6) + 0.01, quarters(1, 6) + 0.02},
                                                     {quarters(-2, 2) + 0.03, quarters(-2, 2) + 0.07},
                                                     i % 10 == 3 ? NAN : quarters(-3, 3) + 0.11,
                                                     below(2) == 0});
            text += cellsOf({row.pt[0], row.eta[0], 0.1 * i - 3, row.pt[1], row.eta[1], 1}) + ',' +
                    (std::isnan(row.x) ? "" : cellsOf({row.x})) + (row.flag ? ",True," : ",False,") +
                    cellsOf({1000 * row.pt[0]}) + '\n';
        }
        ReadOptions options = asMuons();
        options.keptColumns = {"x", "flag", "MET"};
        m_study = studyOf(text, options);
    }

    void formulasKeepWhatAPlainEvaluatorKeeps() {
        int passing = 0;
        int undefined = 0;
        for (int trial = 0; trial < 1500; ++trial) {
            const Claim cut = claim(3);
            if (cut.text.size() > 1000)
                continue;
            const std::vector<std::uint32_t> kept = keptBy(cut.text);
            const bool namesX = cut.text.contains(QRegularExpression(R"(\bx\b)"));
            for (std::uint32_t event = 0; event < m_rows.size(); ++event) {
                const Row& row = m_rows[event];
                m_wasClose = false;
                const std::array truths{cut.of(row, 0), cut.of(row, 1)};
                const bool passes = truths[0] == true && truths[1] == true && !(namesX && std::isnan(row.x));
                if (!m_wasClose && passes != std::ranges::binary_search(kept, event))
                    QFAIL(qPrintable(QString("%1 in event %2").arg(cut.text).arg(event)));
                passing += passes && !m_wasClose ? 1 : 0;
                undefined += truths[0] ? 0 : 1;
            }
        }
        QVERIFY(passing > 10'000 && undefined > 10'000);
    }

    void aBoundKeepsTheSameInBrackets() {
        const QStringList energies{"pt", "pt1", "pT_2", "p", "E2", "M", "MET"};
        const QStringList names = energies + QStringList{"eta", "|eta|", "abs(eta1)", "x", "|x|", "flag"};
        for (int trial = 0; trial < 1500; ++trial) {
            const QString& name = names[below(static_cast<int>(names.size()))];
            // Many lie exactly on a value of the table.
            const Row& row = m_rows[below(static_cast<int>(m_rows.size()))];
            const double value =
                std::array{row.pt[0], row.pt[1], row.eta[0], row.eta[1], 0.11, 0.0, 1.0}.at(below(7));
            const QStringList spellings{QString::number(value), QString::number(value).replace('.', ','),
                                        QString::number(1000 * value) + " MeV",
                                        QString::number(value) + "×10^3MeV/c"};
            const QString& bound = spellings[below(energies.contains(name) ? 4 : 2)];
            const QString sign = QStringList{"<", "<=", ">", "≥"}[below(4)];
            const QString cut = below(2) == 0 ? name + sign + bound : bound + sign + name;
            QVERIFY2(keptBy(cut) == keptBy('(' + cut + ')'), qPrintable(cut));
        }
    }
};

REGISTER_TEST(RandomCutsTest)
#include "test_random_cuts.moc"
