function plot_players(canvas, request)
  % Draw the panels of plot_panels: bars for one profile, stacked bars for several or for a crowd,
  % or curves over lambda.
  contents = plot_panels(request);
  columns = ceil(sqrt(numel(contents) / 3));
  rows = ceil(numel(contents) / columns);
  heading = 40 * ~isempty(request.title);
  points = [760 * columns, 300 * rows + heading];
  set(canvas, 'PaperUnits', 'points', 'PaperPosition', [0, 0, points]);
  height = (1 - heading / points(2)) / rows;
  if heading > 0
    banner = axes('Parent', canvas, 'Position', [0, rows * height, 1, 1 - rows * height], ...
                  'Visible', 'off');
    text(0.5, 0.4, plot_text(canvas, request.title, 72), 'Parent', banner, 'FontSize', 13, ...
         'HorizontalAlignment', 'center', 'Interpreter', 'none');
  end
  for i = 1:numel(contents)
    count = size(contents(i).probabilities, 2);
    left = mod(i - 1, columns) / columns;
    bottom = (rows - ceil(i / columns)) * height;
    place = @(from, to) [left + from / columns, bottom + 0.22 * height, ...
                         (to - from) / columns, 0.64 * height];
    has_key = count > 1 || ~isempty(request.lambda);
    panel = axes('Parent', canvas, 'Box', 'on', 'NextPlot', 'add', 'Layer', 'top', ...
                 'Position', place(0.1, 0.95 - 0.23 * has_key));
    [probabilities, names, colours] = leading_actions(contents(i).probabilities, contents(i).names);
    probabilities = full(probabilities);
    if ~isempty(request.lambda)
      draw_branch(panel, probabilities, colours, request.lambda);
    elseif count > 1
      draw_stacks(panel, probabilities, colours, contents(i).across);
    else
      draw_bars(panel, probabilities, names);
      xlabel(panel, request.measure);
    end
    if has_key
      ylabel(panel, request.measure);
      draw_key(canvas, place(0.74, 1), names, colours);
    end
    title(panel, plot_text(canvas, contents(i).title, 60), 'Interpreter', 'none');
  end
end

function [probabilities, names, colours] = leading_actions(probabilities, names)
  % Keeps as many actions as there are colours, and adds up the rest in one grey row.
  colours = plot_colours();
  if numel(names) <= size(colours, 1)
    return
  end
  [peaks, order] = sort(full(max(probabilities, [], 2)), 'descend');
  used = nnz(peaks);
  kept = sort(order(1:min(used, size(colours, 1))));
  rest = sum(probabilities(order(numel(kept) + 1:end), :), 1);
  probabilities = probabilities(kept, :);
  names = names(kept);
  if used > numel(kept)
    probabilities(end + 1, :) = rest;
    names{end + 1} = sprintf('%d more together', used - numel(kept));
    colours(end + 1, :) = 0.7;
  end
end

function draw_key(canvas, position, names, colours)
  % Under gnuplot, legend does not keep to a panel's share of the figure.
  key = axes('Parent', canvas, 'Position', position, 'Visible', 'off', 'XLim', [0 1], ...
             'YLim', [0.5 11.5], 'YDir', 'reverse');
  for a = 1:numel(names)
    patch('Parent', key, 'XData', [0.02; 0.02; 0.1; 0.1], 'YData', a + [-1; 1; 1; -1] * 0.3, ...
          'FaceColor', colours(a, :), 'EdgeColor', 'none');
    text(0.14, a, plot_text(canvas, names{a}, 22), 'Parent', key, 'Interpreter', 'none');
  end
end

function draw_bars(panel, probabilities, names)
  colours = plot_colours();
  for a = 1:numel(names)
    patch('Parent', panel, 'XData', [0; 0; 1; 1] * probabilities(a), ...
          'YData', a + [-1; 1; 1; -1] * 0.4, 'FaceColor', colours(6, :), 'EdgeColor', 'none');
    name = plot_text(get(panel, 'Parent'), names{a}, 60);
    text(0.01, a, sprintf('%s: %.3g', name, probabilities(a)), 'Parent', panel, ...
         'Interpreter', 'none');
  end
  set(panel, 'XLim', [0 1], 'YLim', [0.4, numel(names) + 0.6], 'YDir', 'reverse', 'YTick', []);
end

function draw_stacks(panel, probabilities, colours, across)
  % Each action is one comb-shaped outline in front of the next, as gnuplot is slow with many faces.
  most_bars = 150;
  x = 1:size(probabilities, 2);
  levels = cumsum(probabilities, 1);
  [outline_x, outline_y] = deal(x + [-1; -1; 1; 1] * 0.4, @(level) [0; 1; 1; 0] * level);
  if numel(x) > most_bars && strcmp(across, 'player')
    [outline_x, levels] = sorted_bands(probabilities);
    outline_y = @(level) [0, repelem(level, 2), 0];
    across = 'players, sorted by strategy';
  end
  for a = size(levels, 1):-1:1
    patch('Parent', panel, 'XData', outline_x(:), ...
          'YData', reshape(outline_y(levels(a, :)), [], 1), 'FaceColor', colours(a, :), ...
          'EdgeColor', 'none');
  end
  set(panel, 'XLim', [0.4, x(end) + 0.6], 'YLim', [0 1]);
  if numel(x) <= 20
    set(panel, 'XTick', x);
  end
  xlabel(panel, across);
end

function [outline_x, levels] = sorted_bands(probabilities)
  % Bars thinner than a pixel would blur, so players go by their likeliest action and its
  % probability, and neighbours are averaged.
  most_bands = 1000;
  [peak, likeliest] = max(probabilities, [], 1);
  [~, order] = sortrows([likeliest; -round(1e6 * peak); -probabilities].');
  players = numel(order);
  band = ceil((1:players) * min(players, most_bands) / players);
  widths = accumarray(band(:), 1).';
  levels = cumsum(probabilities(:, order) * sparse(1:players, band, 1 ./ widths(band)), 1);
  outline_x = repelem(0.5 + [0, cumsum(widths)], 2);
end

function draw_branch(panel, probabilities, colours, lambda)
  [lambda, order] = sort(lambda);
  probabilities = probabilities(:, order);
  finite = lambda(lambda < Inf);
  limits = [0 1];
  if ~isempty(finite)
    limits = [finite(1), finite(end) + (finite(end) == finite(1))];
    % Values that crowd at the low end were spaced by factors, as by logspace.
    if finite(1) > 0 && median(finite) < finite(end) / 10
      set(panel, 'XScale', 'log');
    end
  end
  label = 'lambda';
  for a = 1:size(probabilities, 1)
    curve = line(finite, probabilities(a, lambda < Inf), 'Parent', panel, 'LineWidth', 1.5, ...
                 'Color', colours(a, :));
    if numel(finite) <= 12
      set(curve, 'Marker', 'o', 'MarkerSize', 4);
    end
    if lambda(end) == Inf
      line(limits(2), probabilities(a, end), 'Parent', panel, 'Color', colours(a, :), ...
           'Marker', 's', 'MarkerFaceColor', colours(a, :));
      label = 'lambda (squares: the limit at Inf)';
    end
  end
  set(panel, 'XLim', limits, 'YLim', [0 1]);
  xlabel(panel, label);
end
