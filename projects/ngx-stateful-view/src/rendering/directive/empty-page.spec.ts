import { provideStatefulView, stateful } from 'ngx-stateful-view';
import { of } from 'rxjs';
import { configure, render } from '../../../test-support/render';

describe('a page of no results', () => {
  const shown = (value: unknown, keys = "empty: 'No hits.'") =>
    render(`<p *statefulView="source; ${keys}">grid</p>`, {
      source: of(value),
      always: () => true,
    }).text();
  const page = { data: [], count: 0 };

  it('shows the empty view that a view has of its own', () => {
    const pages = [
      page,
      { items: [], total: 0 },
      { content: [], totalElements: 0 },
      { results: [], totalCount: 0, size: 20 },
      { articles: [], articlesCount: 0 },
    ];
    expect(pages.map((one) => shown(one))).toEqual(Array(5).fill('No hits.'));
  });

  it('is no record with an empty list, no page beyond the last, and no list without a count', () => {
    const others = [
      { id: 1, items: [], total: 0 },
      { items: [], total: 40 },
      { items: [] },
      { revenue: 12, alerts: [], alertCount: 0 },
    ];
    expect(others.map((one) => shown(one))).toEqual(Array(4).fill('grid'));
  });

  it("is content under the application's empty view alone, and under any hasContent", () => {
    configure(provideStatefulView({ empty: 'Nothing.' }));
    expect([
      shown(page, 'idle: null'),
      shown(page, "empty: 'No hits.'; hasContent: always"),
    ]).toEqual(['grid', 'grid']);
  });

  it('is empty in one view of a shared controller, unless that has a hasContent', () => {
    const view = render(
      `<p *statefulView="plain; empty: 'No hits.'">grid</p> <p *statefulView="plain">count</p>
       <p *statefulView="tested; empty: 'No hits.'">grid</p>`,
      () => ({ plain: stateful(of(page)), tested: stateful(of(page), { hasContent: () => true }) }),
    );
    expect([view.text(), view.host.plain.state()]).toEqual(['No hits.countgrid', 'content']);
  });
});
