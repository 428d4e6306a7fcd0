function handle = nashd_plot(varargin)
  % Draw strategies, the convergence of solvers, or a branch of quantal response equilibria.
  %
  %   nashd_plot(sigma)               one profile, or a K-by-N cell as from nashd_enumerate
  %   nashd_plot(info1, info2, ...)   eps by iteration, for solvers run with 'History', true
  %   nashd_plot(sigma, info)         probabilities by lambda, for the results of nashd_qre
  %   nashd_plot(..., labels)
  %   handle = nashd_plot(..., name, value, ...)
  %
  %   Each call opens a new figure, and handle is that figure. The game may come before sigma, as
  %   for nashd_show. The infos may come in one cell or struct array, and a vector lambda may stand
  %   for the info of nashd_qre. A panel names at most ten actions, the most probable ones. An eps
  %   of 0 is drawn at the bottom of the logarithmic axis, a lambda of Inf as squares at the right
  %   edge, and values that nashd_qre did not reach are left out.
  %
  %   A symmetric game has a panel per role, and after the game, sigma may be counts as from
  %   nashd_pure. With a network or no game, more than 16 players share one picture, with a stacked
  %   bar each; beyond 150 they are sorted by strategy. A branch, or a list of more than three
  %   profiles, then shows the mean over the players.
  %
  %   Without a display the figure is invisible: give File to see it. With File and no output, the
  %   figure is not shown and is closed again.
  %
  %   Options:
  %     File    a .png, .svg or .pdf file to write (default: none)
  %     Labels  names, as nashd_read returns them: a struct with any of the fields title, players
  %             and actions (default: numbers)
  %     Title   a heading (default: the title in Labels)
  %     Legend  a cell with a name for each history (default: each info.method)
  %
  %   Example:
  %     U = nashd_random([4 4 4], 'Seed', 1);
  %     [~, ~, first] = fictitious_play(U, 'History', true);
  %     [~, ~, second] = regret_match(U, 'History', true);
  %     file = [tempname() '.png'];
  %     nashd_plot(first, second, 'File', file);
  %     delete(file);
  %
  %   See also nashd_show, nashd_qre, nashd_enumerate, nashd_solve.
  request = plot_request(varargin);
  keep = nargout > 0 || isempty(request.file);
  has_display = ~exist('OCTAVE_VERSION', 'builtin') || have_window_system();
  if nargout == 0 && isempty(request.file) && ~has_display
    warning('nashd:noDisplay', ['nashd_plot: there is no display, so the figure is invisible; ' ...
                                'add ''File'', ''plot.png'' to save it']);
  end

  state = warning('off', 'Octave:gnuplot-graphics');
  restore = onCleanup(@() warning(state));
  previous = get(0, 'CurrentFigure');
  canvas = figure('Visible', 'off');
  try
    if isempty(request.histories)
      plot_players(canvas, request);
    else
      plot_histories(canvas, request);
    end
    if ~isempty(request.file)
      plot_save(canvas, request.file);
    end
  catch failure
    close_canvas(canvas, previous);
    rethrow(failure);
  end
  if ~keep
    close_canvas(canvas, previous);
  elseif has_display
    set(canvas, 'Visible', get(0, 'DefaultFigureVisible'));
  end
  if nargout > 0
    handle = canvas;
  end
  clear('restore');
end

function close_canvas(canvas, previous)
  delete(canvas);
  set(0, 'CurrentFigure', previous);
end

%!testif ; ~isempty(available_graphics_toolkits())
%! canvas = nashd_plot({[0.6; 0.4], [0.4; 0.6]});
%! panels = findobj(canvas, 'Type', 'axes');
%! delete(canvas);
%! assert(numel(panels) >= 2);

%!error id=nashd:badProfile nashd_plot({[0.6; 0.6]})
