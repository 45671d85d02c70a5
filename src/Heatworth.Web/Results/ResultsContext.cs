using Heatworth.Web.Documents;
using Heatworth.Web.Editor;

namespace Heatworth.Web.Results;

/// <summary>What one drawing of the results works from.</summary>
public sealed class ResultsContext
{
    internal ResultsContext(FormState state, Progress progress, FormContext? form, ExplanationTrail trail) =>
        (State, Progress, Form, Trail) = (state, progress, form, trail);

    internal FormState State { get; }

    internal Progress Progress { get; }

    /// <summary>Null while the text is not YAML.</summary>
    internal FormContext? Form { get; }

    internal ExplanationTrail Trail { get; }
}
