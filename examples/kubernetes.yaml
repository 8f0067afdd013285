# Two replicas that share a module cache in PostgreSQL. Push the image to your registry, and make the secret:
#   kubectl create secret generic mib2yang --from-literal=MIB2YANG_TOKEN=choose-one \
#     --from-literal=MIB2YANG_STORE='postgres://user:password@host/database?sslmode=verify-full'
apiVersion: apps/v1
kind: Deployment
metadata:
  name: mib2yang
spec:
  replicas: 2
  selector:
    matchLabels: { app: mib2yang }
  template:
    metadata:
      labels: { app: mib2yang }
    spec:
      # Longer than the request timeout, so that running requests can finish.
      terminationGracePeriodSeconds: 130
      # The service reads none of the variables that Kubernetes makes for Services.
      enableServiceLinks: false
      containers:
        - name: mib2yang
          image: registry.example.org/mib2yang
          envFrom:
            - secretRef: { name: mib2yang }
          ports:
            - { name: http, containerPort: 8080 }
          livenessProbe:
            httpGet: { path: /healthz, port: http }
          readinessProbe:
            httpGet: { path: /readyz, port: http }
          # The CPU limit sets the number of workers, and each may take 2 GiB.
          resources:
            requests: { cpu: "1", memory: 1Gi }
            limits: { cpu: "2", memory: 5Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: mib2yang
spec:
  selector: { app: mib2yang }
  ports:
    - { port: 80, targetPort: http }
