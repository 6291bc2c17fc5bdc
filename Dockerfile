FROM python:3.11-slim AS build
RUN python -m venv /opt/railcst
COPY . /source
RUN /opt/railcst/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM python:3.11-slim
RUN useradd --create-home --uid 10001 railcst
COPY --from=build /opt/railcst /opt/railcst
ENV PATH=/opt/railcst/bin:$PATH PYTHONUNBUFFERED=1 RAILCST_BIND=0.0.0.0:8000
USER 10001
WORKDIR /opt/railcst
EXPOSE 8000
CMD ["gunicorn", "--config", "python:config.gunicorn", "config.wsgi"]
