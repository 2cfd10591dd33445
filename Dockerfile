FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
        fonts-dejavu-core fonts-noto-cjk \
    && rm -rf /var/lib/apt/lists/*

COPY requirements/run.txt /tmp/run.txt
RUN pip install --no-cache-dir --requirement /tmp/run.txt
COPY . /tmp/labcal
RUN pip install --no-cache-dir --no-deps --no-build-isolation /tmp/labcal \
    && rm -rf /tmp/labcal \
    && useradd --create-home --uid 10001 labcal \
    && install -d -o labcal -m 700 /data

USER labcal
ENV LABCAL_DATA=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
CMD ["labcal", "serve", "--host", "0.0.0.0"]
