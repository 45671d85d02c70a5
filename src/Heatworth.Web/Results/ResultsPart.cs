using Heatworth.Reports.Html;
using Heatworth.Reports.Model;
using Heatworth.Web.Documents;
using Heatworth.Web.Editor;
using Heatworth.Web.Pages;
using Microsoft.AspNetCore.Components;

namespace Heatworth.Web.Results;

/// <summary>A view of a part of the results.</summary>
public abstract class ResultsPart : View<ResultsContext>
{
    internal FormState State => For.State;

    internal OpenStudy Study => State.Study;

    internal Progress Progress => For.Progress;

    /// <summary>For a part that is drawn only when there is one.</summary>
    internal Calculation Result => Progress.Result!;

    /// <summary>Sections of a report, in which a click on a figure explains it.</summary>
    internal RenderFragment Explainable(IEnumerable<Section> sections) =>
        ReportView.Of([.. sections], Tab.Language, EventCallback.Factory.Create<string>(this, For.Trail.Start));
}
